import { contractOf, FASTIFY_HOOKS, type Route } from "#core";
import type { ActionFilter, UseEntry, UseStep } from "#core/tooling";

/** The hooks that Fastify runs before turnout's own middleware. */
const EARLY_HOOKS = FASTIFY_HOOKS.slice(0, FASTIFY_HOOKS.indexOf("preHandler") + 1);
const LATE_HOOKS = FASTIFY_HOOKS.slice(EARLY_HOOKS.length);

/** The names of a route's Fastify hooks and `use` steps, with those of its mounts, in the order that they run. */
export function middlewareOf(route: Route, mounts: readonly Route[]): string[] {
  const owners = [...mounts, route];
  const hooks = (hook: string): string[] =>
    owners.flatMap(({ fastify }) => (fastify?.[hook] ?? []) as unknown[]).map((fn) => `${hook}: ${nameOf(fn, hook)}`);
  return [
    ...EARLY_HOOKS.flatMap(hooks),
    ...contractOf(route, mounts).middleware.map(entryName),
    ...LATE_HOOKS.flatMap(hooks),
  ];
}

/** A filter is shown only where the request decides whether its step runs. */
function entryName({ step, filter }: UseEntry): string {
  return filter ? `${stepName(step)} (${describeFilter(filter)})` : stepName(step);
}

function describeFilter({ kind, names }: ActionFilter): string {
  const fullNames = names.map(({ controller, action }) =>
    controller === undefined ? action : `${controller}#${action}`,
  );
  return `${kind} ${fullNames.join(", ")}`;
}

function stepName(step: UseStep): string {
  if (typeof step === "function") return nameOf(step, "run", "use");
  return `native(${nameOf(step.source)})`.replace("((anonymous))", "(anonymous)");
}

/** A function written inline takes the name of the key that holds it, which says nothing. */
function nameOf(fn: unknown, ...keys: string[]): string {
  const name = typeof fn === "function" ? String(fn.name).replace(/^(?:bound )+/, "") : "";
  return name === "" || keys.includes(name) ? "(anonymous)" : name;
}
