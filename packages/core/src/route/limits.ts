/** The `limits` option: how much input a route takes. */
export interface Limits {
  /** The most bytes of a body, in place of the adapter's `bodyLimit`. Past it, the answer is 413. */
  readonly body?: number | undefined;
  /** The most fields of a form or a query, in place of 1,000. Past it, the answer is 400. */
  readonly fields?: number | undefined;
}

/** Each inner key replaces the outer one. */
export function mergeLimits(outer: Limits | undefined, inner: Limits | undefined): Limits | undefined {
  return outer && inner ? { ...outer, ...inner } : (outer ?? inner);
}
