import type { FastifyInstance } from "fastify";
import type { NodeRequest } from "#host";
import { claimFor, type Owner } from "./claim.js";

export const STRATEGY = "turnout";

/**
 * The constraint value of a wildcard route: whose it is, and whether it leaves bodies unread.
 * It is a function because find-my-way tells those apart by identity, and objects by content.
 */
export type Gate = () => { readonly owner: Owner; readonly keepsBodyUnread: boolean };

/** Lets a wildcard route step aside for a request that no turnout route fits. One serves all registrations. */
export function addStrategy(fastify: FastifyInstance): void {
  if (fastify.hasConstraintStrategy(STRATEGY)) return;
  const strategy = {
    name: STRATEGY,
    mustMatchWhenDerived: false,
    deriveConstraint: (req: NodeRequest): NodeRequest => req,
    validate(): void {},
    storage: () => new GateStorage(),
  };
  fastify.addConstraintStrategy(strategy as unknown as Parameters<FastifyInstance["addConstraintStrategy"]>[0]);
}

/** Holds find-my-way's entries for the wildcard routes at one of its nodes. */
class GateStorage {
  readonly #registrations: { owner: Owner; parsed?: unknown; unread?: unknown }[] = [];

  set(gate: Gate, entry: unknown): void {
    const { owner, keepsBodyUnread } = gate();
    let registration = this.#registrations.find((known) => known.owner === owner);
    if (!registration) {
      registration = { owner, parsed: undefined, unread: undefined };
      this.#registrations.push(registration);
    }
    registration[keepsBodyUnread ? "unread" : "parsed"] = entry;
  }

  /** Gets a gate while routes are added, each only once, and a request while they are looked up. */
  get(value: Gate | NodeRequest): unknown {
    if (typeof value === "function") return null;
    for (const { owner, parsed, unread } of this.#registrations) {
      const claim = claimFor(owner, value);
      if (claim) return claim.keepsBodyUnread ? unread : parsed;
    }
    return null;
  }
}
