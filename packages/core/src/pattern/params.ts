/** Decoded segments, defaults, `controller` and `action`. */
export type Params = Record<string, string>;
