import type { UseStep } from "./route.js";

/** Carries the `Provision` of what `provide()` returns. */
export const PROVISION: unique symbol = Symbol.for("turnout.provision");

/** The arguments of a `provide()` call, for the tools to read. */
export interface Provision<Key extends string = string, Load = unknown> {
  /** The key in `c.state`. */
  readonly key: Key;
  /** The function that gives its value. */
  readonly load: Load;
}

/** `undefined` for any other middleware. */
export function provisionOf(step: UseStep): Provision | undefined {
  return (step as { [PROVISION]?: Provision })[PROVISION];
}
