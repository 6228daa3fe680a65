import type { Route } from "../route.js";
import type { Fields } from "../support/values.js";
import type { Params, RouteRecord } from "../types/record.js";
import { type Key, keysOf } from "./keys.js";
import { type ParamsBuilder, paramsBuilder } from "./params.js";
import { buildTree, NO_RANK, type Tree } from "./tree.js";
import { allRanks, lowestRank, MAX_DEPTH, offsets } from "./walk.js";

/** A route behind one key of the tree. */
export class Entry {
  readonly route: Route;
  readonly record: RouteRecord;
  /** The path alone decides: there is no constraint to test and no mounted set to enter. */
  readonly final: boolean;
  readonly exact: boolean;
  readonly #names: readonly string[] | undefined;
  readonly #defaults: Fields;
  #build: ParamsBuilder | undefined;

  constructor(route: Route, { exactNames }: Key) {
    this.route = route;
    this.record = route.record;
    this.final = !route.guarded && route.target.kind !== "routes";
    this.exact = exactNames !== undefined && exactNames.length <= MAX_DEPTH;
    this.#names = exactNames;
    this.#defaults = route.defaults;
  }

  /** Valid only straight after `quickMatch` gave this entry for `url`. */
  paramsOf(url: string): Params {
    this.#build ??= paramsBuilder(this.#defaults, this.#names ?? []);
    return this.#build(url, offsets, this.#defaults);
  }
}

/** The routes that one verb can reach, in the order that they are tried. */
export class VerbIndex {
  readonly #entries: Entry[] = [];
  readonly #tree: Tree;

  constructor(routes: readonly Route[]) {
    const keys: Key[] = [];
    for (const route of routes) {
      for (const key of keysOf(route)) {
        keys.push(key);
        this.#entries.push(new Entry(route, key));
      }
    }
    this.#tree = buildTree(keys);
  }

  /** The first route that fits `url`, where one pass over it proves that. */
  quickMatch(url: string): Entry | undefined {
    const rank = lowestRank(this.#tree.nodes, url);
    if (rank === NO_RANK) return undefined;
    const entry = this.#entries[rank] as Entry;
    return entry.exact ? entry : undefined;
  }

  /** Every route that may fit a normalised path, in order. */
  routesNear(path: string): Route[] {
    const routes: Route[] = [];
    for (const rank of allRanks(this.#tree, path)) {
      const { route } = this.#entries[rank] as Entry;
      if (routes.at(-1) !== route) routes.push(route);
    }
    return routes;
  }
}

/** Builds each verb's index when it is first asked for. */
export class Matcher {
  readonly #routes: readonly Route[];
  readonly #indexes = new Map<string, VerbIndex>();
  /** The verbs that routes name. Any other verb reaches only the routes that take all. */
  readonly verbs: ReadonlySet<string>;

  constructor(routes: readonly Route[]) {
    this.#routes = routes;
    const verbs = new Set(["GET", "HEAD"]);
    for (const route of routes) for (const verb of route.record.verbs) verbs.add(verb);
    this.verbs = verbs;
  }

  indexFor(method: string): VerbIndex {
    return this.#indexes.get(method) ?? this.#addIndex(method.toUpperCase());
  }

  #addIndex(method: string): VerbIndex {
    const verb = this.verbs.has(method) ? method : "";
    const index = this.#indexes.get(verb) ?? new VerbIndex(routesFor(this.#routes, verb));
    this.#indexes.set(verb, index);
    return index;
  }
}

/** A HEAD request tries the routes that name HEAD, and then goes where GET would. */
export function routesFor(routes: readonly Route[], verb: string): Route[] {
  const takes = ({ record }: Route, name: string): boolean => record.verbs.length === 0 || record.verbs.includes(name);
  if (verb !== "HEAD") return routes.filter((route) => takes(route, verb));
  const namesHead = (route: Route): boolean => route.record.verbs.includes("HEAD");
  return [...routes.filter(namesHead), ...routes.filter((route) => !namesHead(route) && takes(route, "GET"))];
}
