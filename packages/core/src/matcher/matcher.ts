// The matcher's interface. Routing imports nothing else from this folder; docs/internals/matcher.md describes the rest.
import type { Route, RouteTable } from "../route/route.js";
import type { Candidate } from "./candidate.js";
import { buildTrie, type Trie } from "./trie.js";
import { unroll } from "./unroll.js";
import { type Filter, findIn } from "./walk.js";

export type { Candidate };

interface VerbIndex {
  readonly verb: string;
  readonly trie: Trie;
  /** Gives the first candidate where that is a plain match. `undefined` leaves the URL to the walk. */
  readonly shortcut: ((url: string) => Candidate | undefined) | undefined;
}

/** Finds the routes of one table that a method and URL fit. It runs no user code, and remembers no lookup. */
export class Matcher {
  /** The verbs that routes name. Any other verb reaches only the routes that take all. */
  readonly verbs: ReadonlySet<string>;
  readonly #table: RouteTable;
  /** One for each verb that has been asked for. So few are quicker to scan than a Map is to ask. */
  readonly #indexes: VerbIndex[] = [];

  constructor(table: RouteTable) {
    this.#table = table;
    this.verbs = new Set(["GET", "HEAD", ...table.routes.flatMap(({ record }) => record.verbs)]);
  }

  /**
   * The first route, in the order of declaration, whose verb and pattern fit. `url` is a path and query as sent.
   * For the next such route, call it again with `{ after: candidate }`.
   */
  match(method: string, url: string, filter?: Filter): Candidate | undefined {
    const { trie, shortcut } = this.#indexFor(method);
    return (filter === undefined ? shortcut?.(url) : undefined) ?? findIn(trie, url, filter);
  }

  #indexFor(method: string): VerbIndex {
    const indexes = this.#indexes;
    for (let position = 0; position < indexes.length; position++) {
      const index = indexes[position] as VerbIndex;
      if (index.verb === method) return index;
    }
    return this.#findOrBuildIndex(method);
  }

  #findOrBuildIndex(method: string): VerbIndex {
    // The caller's own string is kept where it can be, because the same string compares at once.
    const name = /[a-z]/.test(method) ? method.toUpperCase() : method;
    const verb = this.verbs.has(name) ? name : "";
    const known = this.#indexes.find((index) => index.verb === verb);
    if (known) return known;
    const trie = buildTrie(routesFor(this.#table.routes, verb), this.#table.settings.tldLength);
    const index = { verb, trie, shortcut: unroll(trie) };
    this.#indexes[verb === "GET" ? "unshift" : "push"](index);
    return index;
  }
}

export function matcherOf(table: RouteTable): Matcher {
  table.matcher ??= new Matcher(table);
  return table.matcher as Matcher;
}

/** A HEAD request tries the routes that name HEAD, and then goes where GET would. */
export function routesFor(routes: readonly Route[], verb: string): Route[] {
  const takes = ({ record }: Route, name: string): boolean => record.verbs.length === 0 || record.verbs.includes(name);
  if (verb !== "HEAD") return routes.filter((route) => takes(route, verb));
  const namesHead = (route: Route): boolean => route.record.verbs.includes("HEAD");
  return [...routes.filter(namesHead), ...routes.filter((route) => !namesHead(route) && takes(route, "GET"))];
}
