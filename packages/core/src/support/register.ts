/** Filled in by the file that `turnout types` writes. Without it, helpers and actions are loosely typed. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface Register {}
