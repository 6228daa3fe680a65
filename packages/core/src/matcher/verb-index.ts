import type { RouteRecord } from "../route/record.js";
import type { Route } from "../route/route.js";
import { Entry } from "./entry.js";
import type { Key } from "./keys.js";
import { keysOf } from "./keys.js";
import { hashStatics } from "./statics.js";
import type { Tree } from "./tree.js";
import { buildTree, NO_RANK } from "./tree.js";
import type { Lookup } from "./unroll.js";
import { unroll } from "./unroll.js";
import { allRanks, lowestRank } from "./walk.js";

/** The routes that one verb can reach, in the order that they are tried. */
export class VerbIndex {
  readonly verb: string;
  /** The first route that fits a URL, where one pass over it proves that. */
  readonly quickMatch: Lookup;
  readonly #table: readonly Route[];
  readonly #entries: Entry[] = [];
  readonly #tree: Tree;

  /** `table` is the whole route set. */
  constructor(verb: string, table: readonly Route[], reachable: readonly Route[]) {
    const keys: Key[] = [];
    for (const route of reachable) {
      for (const key of keysOf(route)) {
        keys.push(key);
        this.#entries.push(new Entry(route, key));
      }
    }
    this.verb = verb;
    this.#table = table;
    this.#tree = buildTree(keys);
    const { nodes } = this.#tree;
    const walk = walker(nodes, this.#entries);
    this.quickMatch = unroll(nodes, this.#entries, walk) ?? hashStatics(nodes, keys, this.#entries, walk) ?? walk;
  }

  routeOf({ index }: RouteRecord): Route {
    return this.#table[index] as Route;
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

function walker(nodes: Int32Array, entries: readonly Entry[]): Lookup {
  return (url) => {
    const rank = lowestRank(nodes, url);
    return rank === NO_RANK ? undefined : (entries[rank] as Entry).afterWalk(url);
  };
}
