import { type Route, show } from "#core";
import { classNameOf, describeConstraint, own } from "#core/tooling";
import { isRoutesPage, type Listed } from "./listing.js";
import { middlewareOf } from "./middleware.js";

/** One line of `turnout routes`. */
export interface Row {
  /** As in `"edit_photo"`, or `null` for a route without a name. */
  readonly name: string | null;
  /** Empty for a route that takes every verb. */
  readonly verbs: readonly string[];
  /** With the prefixes of the mounts that lead to the route. */
  readonly pattern: string;
  /** With its namespace, or `null` if the route has no fixed controller. */
  readonly controller: string | null;
  /** `null` if the route has no fixed action. */
  readonly action: string | null;
  /** Where the route leads, with its defaults and constraints. */
  readonly target: string;
  /** Where the route was declared. */
  readonly source: { readonly file: string; readonly line: number };
  /** The names of its middleware, where they were asked for. */
  readonly middleware?: readonly string[];
}

const APP_LABELS = {
  listener: "Node listener",
  connect: "middleware",
  express: "Express app",
  router: "Express router",
  koa: "Koa app",
  fastify: "Fastify app",
  fetch: "fetch app",
};

/** To get the row's `middleware` too, pass the mounts that lead to the route as `middlewareUnder`. */
export function toRow({ route, pattern }: Pick<Listed, "route" | "pattern">, middlewareUnder?: readonly Route[]): Row {
  const { name, verbs, controller, action, source } = route.record;
  return {
    name,
    verbs,
    pattern,
    controller,
    action,
    target: [targetLabel(route), requirements(route)].filter(Boolean).join(" "),
    source,
    ...(middlewareUnder && { middleware: middlewareOf(route, middlewareUnder) }),
  };
}

function targetLabel({ target, record }: Route): string {
  switch (target.kind) {
    case "action":
      return `${record.controller ?? ":controller"}#${record.action ?? ":action"}`;
    case "handler":
      return target.label;
    case "native":
      return "(native handler)";
    case "routes":
      return isRoutesPage(target.table) ? "(routes page)" : "(route set)";
    case "app":
      return classNameOf(target.app) ?? `(${APP_LABELS[target.appKind]})`;
  }
}

function requirements({ defaults, segments, conditions, rules }: Route): string {
  const fields = new Map<string, string>();
  for (const key of Object.keys(defaults)) fields.set(key, show(own(defaults, key)));
  for (const [key, { declared }] of Object.entries(segments)) fields.set(key, describeConstraint(declared));
  for (const { key, declared } of conditions) fields.set(key, describeConstraint(declared));
  fields.delete("controller");
  fields.delete("action");
  const items = [
    ...Array.from(fields, ([key, value]) => `${key}: ${value}`),
    ...rules.map(({ declared }) => `if: ${describeRule(declared)}`),
  ];
  return items.length > 0 ? `{${items.join(", ")}}` : "";
}

export function describeRule(declared: unknown): string {
  if (typeof declared !== "function") return [classNameOf(declared as object), "matches()"].filter(Boolean).join(".");
  return declared.name === "constraints" ? "a function" : describeConstraint(declared);
}
