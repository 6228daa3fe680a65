import {
  classNameOf,
  describeConstraint,
  joinMounted,
  own,
  type Part,
  type Route,
  RouteDefinitionError,
  type Routing,
  routingOf,
  show,
} from "#core";

/** A route as it reads from the root, behind whatever mounts lead to it. */
export interface Listed {
  readonly route: Route;
  readonly routing: Routing;
  readonly pattern: string;
  /** The routes that mount its set, outermost first. */
  readonly mounts: readonly Route[];
}

/** One line of `turnout routes`. */
export interface Row {
  readonly name: string | null;
  readonly verbs: readonly string[];
  readonly pattern: string;
  readonly controller: string | null;
  readonly action: string | null;
  /** Where the route leads, with its defaults and constraints. */
  readonly target: string;
  readonly source: { readonly file: string; readonly line: number };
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

/** The name of the route by which the tools know turnout's own page. */
export const PAGE_ROUTE = "turnout_routes_page";

export function isRoutesPage(routing: Routing): boolean {
  return routing.named.has(PAGE_ROUTE);
}

export function expectRouting(caller: string, routes: unknown): Routing {
  const routing = routingOf(routes);
  if (routing) return routing;
  throw new RouteDefinitionError("bad_routes", `${caller}() got ${show(routes)}. Give it what draw() returns.`);
}

/** Every route in order, each mounted set's routes following their mount. */
export function listRoutes(routing: Routing, mounts: readonly Route[] = []): Listed[] {
  const prefix = prefixOf(mounts);
  return routing.routes.flatMap((route) => {
    const listed = { route, routing, pattern: joinMounted(prefix, route.record.pattern), mounts };
    const { target } = route;
    return target.kind === "routes" && !isRoutesPage(target.routing)
      ? [listed, ...listRoutes(target.routing, [...mounts, route])]
      : listed;
  });
}

/** A set that is a route's `to` sees the whole path, so only true mounts add to the prefix. */
export function prefixOf(mounts: readonly Route[]): string {
  return mounts.reduce(
    (prefix, mount) => (mount.ending === "segment" ? joinMounted(prefix, mount.record.pattern) : prefix),
    "",
  );
}

/** The parts of a listed route's whole pattern. */
export function partsOf({ route, mounts }: Listed): Part[] {
  const pieces = [...mounts.filter((mount) => mount.ending === "segment"), route].filter(
    ({ record }) => record.pattern !== "/",
  );
  return pieces.length > 0 ? pieces.flatMap(({ parts }) => parts) : [...route.parts];
}

export function toRow({ route, pattern }: Pick<Listed, "route" | "pattern">): Row {
  const { name, verbs, controller, action, source } = route.record;
  return {
    name,
    verbs,
    pattern,
    controller,
    action,
    target: [targetLabel(route), requirements(route)].filter(Boolean).join(" "),
    source,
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
      return isRoutesPage(target.routing) ? "(routes page)" : "(route set)";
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
