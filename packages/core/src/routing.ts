import { Matcher } from "./matcher/matcher.js";
import type { Route } from "./route.js";
import type { Fields } from "./support/values.js";
import { camelCase } from "./support/words.js";

/** The options of `draw` that matter once it has returned. */
export interface Settings {
  readonly formats: readonly string[] | undefined;
  readonly defaultUrlOptions: Fields;
  readonly tldLength: number;
  readonly maxUrlLength: number;
}

/** The function behind a custom helper. */
export type DirectHelper = (...args: unknown[]) => unknown;

/** Registered, so that the command can read a set that another copy of turnout drew. */
export const ROUTING: unique symbol = Symbol.for("turnout.routing");

/** The inside of a route set: its routes and the indexes over them. */
export class Routing {
  readonly routes: readonly Route[];
  readonly named: ReadonlyMap<string, Route | DirectHelper>;
  readonly settings: Settings;
  readonly matcher: Matcher;
  #helperNames: Map<string, string> | undefined;

  constructor(routes: readonly Route[], named: ReadonlyMap<string, Route | DirectHelper>, settings: Settings) {
    this.routes = routes;
    this.named = named;
    this.settings = settings;
    this.matcher = new Matcher(routes);
  }

  /** From `editPhoto` to `edit_photo`. Where two names meet in camel case, the first keeps it. */
  get helperNames(): ReadonlyMap<string, string> {
    if (!this.#helperNames) {
      this.#helperNames = new Map();
      for (const name of this.named.keys()) {
        if (!this.#helperNames.has(camelCase(name))) this.#helperNames.set(camelCase(name), name);
      }
    }
    return this.#helperNames;
  }

  /** This routing and every one mounted in it, each once. */
  withMounted(): Set<Routing> {
    const found = new Set<Routing>([this]);
    for (const { routes } of found) {
      for (const { target } of routes) if (target.kind === "routes") found.add(target.routing);
    }
    return found;
  }
}

/** The routing behind a `RouteSet`, or `undefined` for anything else. */
export function routingOf(value: unknown): Routing | undefined {
  return (value as { [ROUTING]?: Routing } | null | undefined)?.[ROUTING];
}
