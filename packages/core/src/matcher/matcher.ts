import type { Route, RouteTable } from "../route/route.js";
import { VerbIndex } from "./verb-index.js";

/** Builds each verb's index when it is first asked for. */
export class Matcher {
  readonly #routes: readonly Route[];
  /** A handful, which are quicker to scan than a Map is to ask. */
  readonly #indexes: VerbIndex[] = [];
  /** The verbs that routes name. Any other verb reaches only the routes that take all. */
  readonly verbs: ReadonlySet<string>;

  constructor(routes: readonly Route[]) {
    this.#routes = routes;
    const verbs = new Set(["GET", "HEAD"]);
    for (const route of routes) for (const verb of route.record.verbs) verbs.add(verb);
    this.verbs = verbs;
  }

  indexFor(method: string): VerbIndex {
    const indexes = this.#indexes;
    for (let position = 0; position < indexes.length; position++) {
      const index = indexes[position] as VerbIndex;
      if (index.verb === method) return index;
    }
    return this.#indexForUnusual(method);
  }

  #indexForUnusual(method: string): VerbIndex {
    // The caller's own string is kept where it can be, because the same string compares at once.
    const name = /[a-z]/.test(method) ? method.toUpperCase() : method;
    const verb = this.verbs.has(name) ? name : "";
    const known = this.#indexes.find((index) => index.verb === verb);
    if (known) return known;
    const index = new VerbIndex(verb, routesFor(this.#routes, verb));
    this.#indexes[verb === "GET" ? "unshift" : "push"](index);
    return index;
  }
}

export function matcherOf(table: RouteTable): Matcher {
  table.matcher ??= new Matcher(table.routes);
  return table.matcher as Matcher;
}

/** A HEAD request tries the routes that name HEAD, and then goes where GET would. */
export function routesFor(routes: readonly Route[], verb: string): Route[] {
  const takes = ({ record }: Route, name: string): boolean => record.verbs.length === 0 || record.verbs.includes(name);
  if (verb !== "HEAD") return routes.filter((route) => takes(route, verb));
  const namesHead = (route: Route): boolean => route.record.verbs.includes("HEAD");
  return [...routes.filter(namesHead), ...routes.filter((route) => !namesHead(route) && takes(route, "GET"))];
}
