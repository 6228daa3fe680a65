import { isNativeStep, TARGET } from "../route/target.js";
import { withCallSite } from "../support/call-site.js";
import { RouteDefinitionError } from "../support/errors.js";
import { isSchema } from "../support/schema.js";
import { didYouMean } from "../support/suggest.js";
import { hasMethod, isPlainObject, show, toList } from "../support/values.js";
import type { Mapper } from "../types/mapper.js";
import { type DrawState, expectBlock, runBlock } from "./draw-state.js";
import { type Section, scopeForChildren, sectionScope } from "./nesting.js";
import { type DeclaredOptions, readOptions } from "./options.js";
import { declareResource } from "./resources.js";
import { declareMount, declarePath, declareRoot } from "./routes.js";
import { deriveScope, type Scope, withPath } from "./scope.js";
import { mountTarget } from "./targets.js";

type Call = (...args: unknown[]) => void;

/** The `r` of a `draw` block: sorts each call's arguments and hands them on. */
export function createMapper(state: DrawState): Mapper {
  function nest(call: string, scope: Scope, block: unknown): void {
    state.within(scope, () => runBlock(expectBlock(call, block), mapper));
  }

  function scoped(call: string, options: unknown, block: unknown): void {
    nest(call, deriveScope(state.scope, readOptions("scope", options)), block);
  }

  function applyConcerns(names: unknown, options: unknown = {}): void {
    for (const name of toList(names)) {
      const block = state.concerns.get(expectText("concerns", name));
      if (!block) {
        const hint = didYouMean(String(name), state.concerns.keys());
        throw new RouteDefinitionError(
          "unknown_concern",
          `No concern is named ${show(name)}.${hint} Declare it with concern() before its first use.`,
        );
      }
      runBlock(block, mapper, options);
    }
  }

  const route =
    (call: string): Call =>
    (path, ...rest) => {
      const options = routeOptions(call, rest);
      declarePath(state, expectText(call, path), call === "match" ? options : { ...options, via: call });
    };

  const resource =
    (call: "resource" | "resources"): Call =>
    (name, ...rest) => {
      const [given, block, ...more] = typeof rest[0] === "function" ? [undefined, ...rest] : rest;
      refuseSurplus(`${call}(name, options?, block?)`, more);
      const options = readOptions("resource", given);
      declareResource(state, expectName(call, name), call === "resource", options, () => {
        if (block !== undefined) runBlock(expectBlock(call, block), mapper);
        applyConcerns(options.concerns ?? []);
      });
    };

  const section =
    (call: Section): Call =>
    (block) =>
      nest(call, sectionScope(state.scope, call), block);

  const calls: Record<keyof Mapper, Call> = {
    get: route("get"),
    post: route("post"),
    put: route("put"),
    patch: route("patch"),
    delete: route("delete"),
    options: route("options"),
    head: route("head"),
    match: route("match"),
    root: (...args) => declareRoot(state, routeOptions("root", args)),
    mount(app, at, ...more) {
      refuseSurplus("mount(app, { at, …options })", typeof app === "string" ? [app] : more);
      declareMount(state, app, readOptions("mount", typeof at === "string" ? { at } : at));
    },
    resource: resource("resource"),
    resources: resource("resources"),
    member: section("member"),
    collection: section("collection"),
    new: section("new"),
    nested: section("nested"),
    shallow: (block) => scoped("shallow", { shallow: true }, block),
    constraints: (constraints, block) => scoped("constraints", { constraints: constraints ?? false }, block),
    defaults: (defaults, block) => scoped("defaults", { defaults }, block),
    controller: (name, block) => scoped("controller", { controller: expectName("controller", name) }, block),
    scope(...args) {
      const block = args.pop();
      const [path, options, ...more] = isPlainObject(args[0]) ? [undefined, ...args] : args;
      refuseSurplus("scope(path?, options?, block)", more);
      // The path may be undefined, as in scope(config.prefix, options, block). The options still apply.
      const place = path === undefined || path === null ? {} : { path: expectText("scope", path) };
      nest("scope", deriveScope(state.scope, { ...readOptions("scope", options), ...place }), block);
    },
    namespace(given, ...rest) {
      const name = expectName("namespace", given);
      const block = rest.pop();
      refuseSurplus("namespace(name, options?, block)", rest.slice(1));
      const { path = name, ...options } = readOptions("scope", rest[0]);
      const as = options.as === undefined ? name.replaceAll("/", "_") : options.as;
      const prefixes = {
        as,
        module: options.module ?? name,
        shallowPath: options.shallowPath ?? path,
        shallowPrefix: options.shallowPrefix ?? (as || undefined),
      };
      nest("namespace", deriveScope(withPath(scopeForChildren(state.scope), path), { ...options, ...prefixes }), block);
    },
    concern: (name, block) => void state.concerns.set(expectName("concern", name), expectBlock("concern", block)),
    concerns: applyConcerns,
    direct: (name, helper) => state.registerName(expectName("direct", name), expectBlock("direct", helper)),
  };

  const mapper = Object.fromEntries(
    Object.entries(calls).map(([name, call]) => [name, whileDrawing(state, name, call)]),
  );
  return Object.freeze(mapper) as unknown as Mapper;
}

function whileDrawing(state: DrawState, name: string, call: Call): Call {
  return withCallSite((...args) => {
    if (state.finished) {
      throw new RouteDefinitionError(
        "late_declaration",
        `${name}() was called after draw() returned. Declare every route inside the block, without await.`,
      );
    }
    call(...args);
  });
}

/** Reads `(target?, options?)` and `(options)` alike. */
function routeOptions(call: string, [first, second, ...more]: unknown[]): DeclaredOptions {
  if (more.some((value) => value !== undefined) || typeof second === "function") {
    throw new RouteDefinitionError(
      "bad_target",
      `${call}() takes one target. Put middleware in its options: { use: [first, second] }.`,
    );
  }
  if (isOptionsArgument(first) && second === undefined) return readOptions("route", first);
  const options = readOptions("route", second);
  if (first !== undefined) options.to = first;
  return options;
}

function isOptionsArgument(value: unknown): boolean {
  return (
    isPlainObject(value) &&
    !(TARGET in value || hasMethod(value, "call") || isNativeStep(value) || isSchema(value) || mountTarget(value))
  );
}

/** An argument in the wrong place may hold a guard, which must not be dropped in silence. */
function refuseSurplus(usage: string, surplus: readonly unknown[]): void {
  const stray = surplus.find((value) => value !== undefined);
  if (stray !== undefined)
    throw new RouteDefinitionError("bad_argument", `The argument ${show(stray)} is out of place. Write ${usage}.`);
}

function expectText(call: string, value: unknown): string {
  if (typeof value === "string") return value;
  const hint = value instanceof RegExp ? "Write a :param and give the RegExp in constraints." : "Give one string.";
  throw new RouteDefinitionError("bad_argument", `${call}() got ${show(value)} as its first argument. ${hint}`);
}

function expectName(call: string, value: unknown): string {
  const name = expectText(call, value).replace(/^\/|\/$/g, "");
  if (name !== "") return name;
  throw new RouteDefinitionError("bad_argument", `${call}() got an empty name. Give it one.`);
}
