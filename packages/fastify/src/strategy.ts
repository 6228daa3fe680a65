import type { FastifyInstance } from "fastify";
import type { NodeRequest } from "#host";
import { lookUp, type Registration } from "./lookup.js";

export const STRATEGY = "turnout";

/**
 * The constraint value of a wildcard route: whose it is, and whether it leaves bodies unread.
 * It is a function because find-my-way tells those apart by identity, and objects by content.
 */
export type ConstraintValue = () => { readonly registration: Registration; readonly keepsBodyUnread: boolean };

/** Lets a wildcard route step aside for a request that no turnout route fits. One serves all registrations. */
export function addStrategy(fastify: FastifyInstance): void {
  if (fastify.hasConstraintStrategy(STRATEGY)) return;
  const strategy = {
    name: STRATEGY,
    mustMatchWhenDerived: false,
    deriveConstraint: (req: NodeRequest): NodeRequest => req,
    validate(): void {},
    storage: () => new ConstraintStorage(),
  };
  fastify.addConstraintStrategy(strategy as unknown as Parameters<FastifyInstance["addConstraintStrategy"]>[0]);
}

/** Holds find-my-way's entries for the wildcard routes at one of its nodes. */
class ConstraintStorage {
  readonly #registrations: { registration: Registration; parsed?: unknown; unread?: unknown }[] = [];

  set(value: ConstraintValue, entry: unknown): void {
    const { registration, keepsBodyUnread } = value();
    let entries = this.#registrations.find((known) => known.registration === registration);
    if (!entries) {
      entries = { registration, parsed: undefined, unread: undefined };
      this.#registrations.push(entries);
    }
    entries[keepsBodyUnread ? "unread" : "parsed"] = entry;
  }

  /** Gets a value while routes are added, each only once, and a request while they are looked up. */
  get(value: ConstraintValue | NodeRequest): unknown {
    if (typeof value === "function") return null;
    for (const { registration, parsed, unread } of this.#registrations) {
      const lookup = lookUp(registration, value);
      if (lookup) return lookup.keepsBodyUnread ? unread : parsed;
    }
    return null;
  }
}
