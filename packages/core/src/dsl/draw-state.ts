import type { Part } from "../pattern/parse.js";
import type { ActionFilter, ActionName, DirectHelper, Route, Settings } from "../route/route.js";
import { currentSource } from "../support/call-site.js";
import { formatSource, RouteDefinitionError, type Source } from "../support/errors.js";
import { ignoreRejection, isThenable } from "../support/promises.js";
import { type Fields, show } from "../support/values.js";
import type { Inflector } from "./inflector.js";
import { checkName } from "./naming.js";
import { ROOT_SCOPE, type Scope } from "./scope.js";
import { ValuePatternChooser } from "./value-patterns.js";

export type Block = (...args: unknown[]) => unknown;

/** The state of one `draw` call. */
export class DrawState {
  scope: Scope = ROOT_SCOPE;
  finished = false;
  readonly routes: Route[] = [];
  readonly named = new Map<string, Route | DirectHelper>();
  /** The routes that each filter in `use` was declared over, whether it runs for them or not. */
  readonly filterReach = new Map<ActionFilter, Route[]>();
  readonly directSources = new Map<string, Source>();
  readonly concerns = new Map<string, Block>();
  readonly knownParts = new Map<string, Part>();
  readonly settings: Settings;
  readonly apiOnly: boolean;
  readonly inflector: Inflector;
  readonly valuePatterns: ValuePatternChooser;
  readonly #sharedByAction = new Map<string, Fields | ActionName>();

  constructor(settings: Settings, apiOnly: boolean, inflector: Inflector) {
    this.settings = settings;
    this.apiOnly = apiOnly;
    this.inflector = inflector;
    this.valuePatterns = new ValuePatternChooser(settings.formats);
  }

  /** Runs `declare` with `scope` in force. The scope is kept here and not on `r`, so an outer block's `r` works too. */
  within(scope: Scope, declare: () => void): void {
    const outer = this.scope;
    this.scope = scope;
    for (const { filter } of scope.use) if (filter) this.reachOf(filter);
    try {
      declare();
    } finally {
      this.scope = outer;
    }
  }

  reachOf(filter: ActionFilter): Route[] {
    const routes = this.filterReach.get(filter) ?? [];
    this.filterReach.set(filter, routes);
    return routes;
  }

  /** Objects that hold only the same controller and action become one, which stays in the CPU's cache. */
  share<Shared extends Fields | ActionName>(defaults: Shared): Shared {
    const { controller, action } = defaults;
    if (typeof controller !== "string" || typeof action !== "string" || Object.keys(defaults).length > 2)
      return defaults;
    const key = `${controller}#${action}`;
    const shared = this.#sharedByAction.get(key) ?? defaults;
    this.#sharedByAction.set(key, shared);
    return shared as Shared;
  }

  registerName(name: string, owner: Route | DirectHelper): void {
    checkName(name);
    const holder = this.named.get(name);
    if (holder) {
      const where =
        typeof holder === "function" ? "a direct helper" : `the route at ${formatSource(holder.record.source)}`;
      throw new RouteDefinitionError(
        "duplicate_name",
        `The name "${name}" is taken by ${where}. Give another "as", or as: null.`,
      );
    }
    this.named.set(name, owner);
    if (typeof owner === "function") this.directSources.set(name, currentSource());
  }
}

export function expectBlock(call: string, block: unknown): Block {
  if (typeof block === "function") return block as Block;
  throw new RouteDefinitionError(
    "bad_block",
    `${call}() got ${show(block)} where its block belongs. Pass a function: (r) => { … }.`,
  );
}

export function runBlock(block: Block, ...args: unknown[]): void {
  const result = block(...args);
  if (!isThenable(result)) return;
  ignoreRejection(result);
  throw new RouteDefinitionError(
    "async_block",
    "A block is async, so its routes would leave their scope. Await what it needs before draw().",
  );
}
