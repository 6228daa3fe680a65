// zod 4's Standard Schema entry parses synchronously, and starts again if it meets a promise. That runs a refinement
// twice, and leaves its first promise with no rejection handler. It also keeps an issue for every wrong item of a
// list. So this driver runs a copy of the schema through zod's core interface, with wrappers that avoid both.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { memoize } from "../support/memoize.js";
import { andThen, ignoreRejection, type MaybePromise } from "../support/promises.js";
import { compileZod, isSafeToCompile, type Parser, REFUSED } from "./compiled.js";
import { foldIssues, isOverflow, MAX_ISSUES, type Run, skipsItem, type Validate } from "./issues.js";
import {
  type AfterPreprocess,
  type Definition,
  definitionOf,
  isCollection,
  isItemKey,
  isUntyped,
  mapDefinition,
  mayContain,
  overlay,
  typeNameOf,
  type ValidatorOptions,
} from "./zod-tree.js";

interface Payload {
  value: unknown;
  readonly issues: object[];
}

interface Context extends Run {
  readonly async: boolean;
  /** The issues of the list whose items are being checked. Unset when zod's compiled code is the caller. */
  listIssues: object[] | undefined;
  /** Set if the schema may hold an intersection: the issues that `setKeyIssuesAside` took out of each list of issues. */
  readonly keyIssues: Map<object[], object[]> | undefined;
}

type Step = (payload: Payload, context: Context) => MaybePromise<Payload>;

interface Zod4 extends StandardSchemaV1 {
  readonly _zod: {
    readonly def: Definition;
    readonly constr: new (def: Definition) => Zod4;
    readonly traits: ReadonlySet<string>;
    /** Checks the type and what is inside. `run` does that, and then the schema's own checks. */
    parse: Step;
    run: Step;
  };
}

interface Check {
  readonly _zod: { readonly def: { readonly check: string }; check(payload: Payload): unknown };
}

const BATCH_SIZE = 500;
const MAX_COST = 200_000;

export function zod4Validator(schema: StandardSchemaV1, { afterPreprocess, compiles }: ValidatorOptions): Validate {
  const instrumented = createInstrumenter(afterPreprocess)(schema);
  let parse: Parser | undefined;
  // In async mode zod still returns synchronously if nothing waits, but it parses objects more slowly.
  const async = mayContain(schema, runsUserCode);
  const intersects = mayContain(schema, (each) => typeNameOf(each) === "intersection");
  let reporter: Zod4 | undefined;
  if (compiles && !async && isSafeToCompile(schema)) {
    compileZod(instrumented).then((compiled) => {
      parse = compiled;
    });
  }

  function finish(payload: Payload, context: Context): ReturnType<Validate> {
    if (context.thrown) throw context.thrown.error;
    if (payload.issues.length === 0) return { value: payload.value };
    // Only zod can turn raw issues into messages in the app's locale. So they pass through `validate` of a schema
    // whose `run` returns its input, the finished payload.
    if (!reporter) {
      reporter = new (schema as Zod4)._zod.constr(definitionOf(schema));
      reporter._zod.run = ({ value }) => value as Payload;
    }
    foldIssues(payload.issues, context);
    return reporter["~standard"].validate(payload);
  }

  function run(value: unknown): ReturnType<Validate> {
    const issues: object[] = [];
    const keyIssues = intersects ? new Map() : undefined;
    const context: Context = { async, cost: 0, maxCost: MAX_COST, thrown: undefined, listIssues: issues, keyIssues };
    const result = instrumented._zod.run({ value, issues }, context);
    return result instanceof Promise ? result.then((payload) => finish(payload, context)) : finish(result, context);
  }

  return (input) => {
    const value = parse ? parse(input) : REFUSED;
    return value === REFUSED ? run(input) : { value };
  };
}

export function runsUserCode(schema: StandardSchemaV1): boolean {
  const def = definitionOf(schema);
  return def.type === "custom" || def.type === "promise" || "transform" in def || checksIn(def).some(isUserCheck);
}

/** Whether a pipe that starts with this schema acts as a `z.preprocess`. */
function takesAnything(schema: StandardSchemaV1): boolean {
  return typeNameOf(schema) === "transform" || isUntyped(schema);
}

function checksIn(def: Definition): readonly Check[] {
  return (def.checks as Check[] | undefined) ?? [];
}

function isUserCheck(check: Check): boolean {
  return /^(?:custom|propert)/.test(check._zod.def.check);
}

/** Gives a function that copies a schema, with wrappers around its user code and the items of its lists. */
function createInstrumenter(afterPreprocess: AfterPreprocess | undefined): (schema: StandardSchemaV1) => Zod4 {
  const instrumented = memoize((schema: StandardSchemaV1): Zod4 => {
    const needsWrapper = (each: StandardSchemaV1): boolean =>
      isCollection(each) || runsUserCode(each) || typeNameOf(each) === "pipe";
    if (!mayContain(schema, needsWrapper)) return schema as Zod4;
    let copy = copyOf(schema as Zod4);
    if (typeNameOf(schema) === "transform" && !copy._zod.traits.has("ZodTransform"))
      copy = wrapRun(copy, () => runTransform(copy._zod.def));
    if (isCollection(schema)) copy = wrapRun(copy, asCollection);
    return runsUserCode(schema) ? wrapRun(copy, deferringErrors) : copy;
  });

  function copyOf(schema: Zod4): Zod4 {
    const { def, constr } = schema._zod;
    // z.instanceof sets its check on the instance, so a copy made from the definition would lack it.
    if (def.type === "custom" && checksIn(def).length === 0) return schema;
    const replace = (child: StandardSchemaV1, key: string): Zod4 => {
      if (isItemKey(schema, key)) return wrapRun(instrumented(child), asItem);
      if (key !== "out" || !afterPreprocess || !takesAnything(def.in as Zod4)) return instrumented(child);
      const convert = afterPreprocess(child);
      return wrapRun(instrumented(child), (run) => (payload, context) => {
        payload.value = convert(payload.value);
        return run(payload, context);
      });
    };
    const checks = checksIn(def);
    const hasSeveralChecks = checks.filter(isUserCheck).length + Number(def.type === "custom") > 1;
    const copied = mapDefinition(def, replace, hasSeveralChecks ? { checks: checks.map(withRejectionHandler) } : {});
    const copy = new constr(copied);
    const copies = [copy];
    if (def.type === "array" && mayContain(def.element as Zod4, runsUserCode)) {
      const unchecked = new constr(mapDefinition(copied, (child) => child, { checks: [] }));
      copies.push(unchecked);
      copy._zod.parse = inBatches(asCollection((payload, context) => unchecked._zod.run(payload, context)));
      if (checks.length === 0) copy._zod.run = copy._zod.parse;
    }
    return wrapRun(copy, (run) => blamingOriginal(schema, copies, run));
  }

  return instrumented;
}

function wrapRun(schema: Zod4, wrap: (run: Step) => Step): Zod4 {
  const run = wrap((payload, context) => schema._zod.run(payload, context));
  return overlay(schema, { _zod: overlay(schema._zod, { run }) });
}

/** Replaces zod/mini's transform step, which in async mode returns a promise even for a synchronous function. */
function runTransform(def: Definition): Step {
  const transform = def.transform as (value: unknown, payload: Payload) => unknown;
  return (payload) => andThen(transform(payload.value, payload), (value) => Object.assign(payload, { value }));
}

/** Tells the items which list's issues to look at, and caps those issues at the end. */
function asCollection(run: Step): Step {
  return (payload, context) => {
    const outer = context.listIssues;
    context.listIssues = payload.issues;
    try {
      const result = run(payload, context);
      return result instanceof Promise ? result.then((done) => folded(done, context)) : folded(result, context);
    } finally {
      context.listIssues = outer;
    }
  };
}

function asItem(run: Step): Step {
  return (payload, context) => {
    const { listIssues } = context;
    if (!listIssues) return run(payload, context);
    setKeyIssuesAside(listIssues, context);
    return skipsItem(listIssues, context) ? payload : run(payload, context);
  };
}

/** An intersection forgives a key that only one of its sides refuses, so such issues must not be reduced to a count. */
function setKeyIssuesAside(issues: object[], { keyIssues }: Context): void {
  if (!keyIssues || issues.length <= MAX_ISSUES) return;
  const aside = keyIssues.get(issues) ?? [];
  for (const issue of issues.splice(0) as { code?: string; path?: unknown[] }[]) {
    const depth = issue.path?.length ?? 0;
    const isOwnKey = issue.code === "invalid_key" ? depth === 1 : issue.code === "unrecognized_keys" && depth === 0;
    (isOwnKey ? aside : issues).push(issue);
  }
  if (aside.length > 0) keyIssues.set(issues, aside);
}

/** zod starts the async checks of all items at once, which for a long list takes a gigabyte of promises. */
function inBatches(parse: Step): Step {
  return (payload, context) => {
    const list = payload.value;
    if (!Array.isArray(list) || list.length <= BATCH_SIZE) return parse(payload, context);
    const output = list.slice();
    payload.value = output;
    const merge = ({ value, issues }: Payload, start: number): void => {
      for (const [index, item] of (value as unknown[]).entries()) output[start + index] = item;
      for (const issue of issues as { path: [number] }[]) {
        if (!isOverflow(issue)) issue.path[0] += start;
        payload.issues.push(issue);
      }
    };
    const parseFrom = (first: number): MaybePromise<Payload> => {
      for (let start = first; start < list.length && !skipsItem(payload.issues, context); start += BATCH_SIZE) {
        const batch = parse({ value: list.slice(start, start + BATCH_SIZE), issues: [] }, context);
        if (batch instanceof Promise)
          return batch.then((done) => merge(done, start)).then(() => parseFrom(start + BATCH_SIZE));
        merge(batch, start);
      }
      return payload;
    };
    return parseFrom(0);
  };
}

function folded(payload: Payload, context: Context): Payload {
  const { issues } = payload;
  setKeyIssuesAside(issues, context);
  foldIssues(issues, context);
  const aside = context.keyIssues?.get(issues);
  // Put the key issues back in front, since most were found before the others, and zod reports in the order found.
  if (aside) for (const issue of aside.concat(issues.splice(0))) issues.push(issue);
  context.keyIssues?.delete(issues);
  return payload;
}

/** An error map may look its issue's schema up in a registry, as `.meta()` does, where a copy would not be found. */
function blamingOriginal(original: StandardSchemaV1, copies: readonly Zod4[], run: Step): Step {
  function blame(payload: Payload): Payload {
    for (const issue of payload.issues as { inst?: unknown; schema?: unknown }[]) {
      if (copies.includes(issue.inst as Zod4)) issue.inst = original;
      if (copies.includes(issue.schema as Zod4)) issue.schema = original;
    }
    return payload;
  }
  return (payload, context) => {
    const result = run(payload, context);
    return result instanceof Promise ? result.then(blame) : blame(result);
  };
}

/** Turns a throw or a rejection into an issue. Otherwise zod would abandon the pending promises of other fields. */
function deferringErrors(run: Step): Step {
  function fail(payload: Payload, context: Context, error: unknown): Payload {
    context.thrown ??= { error };
    payload.issues.push({ code: "custom", message: "A check threw an error", input: payload.value });
    return payload;
  }
  return (payload, context) => {
    if (context.thrown) return fail(payload, context, undefined);
    try {
      const result = run(payload, context);
      if (!(result instanceof Promise)) return folded(result, context);
      return result.then(
        (done) => folded(done, context),
        (error) => fail(payload, context, error),
      );
    } catch (error) {
      return fail(payload, context, error);
    }
  };
}

/** zod starts a value's refinements together but awaits them in turn, so a later one could reject unhandled. */
function withRejectionHandler(original: Check): Check {
  function check(payload: Payload): unknown {
    let result: unknown;
    try {
      result = original._zod.check(payload);
    } catch (error) {
      result = Promise.reject(error);
    }
    if (result instanceof Promise) ignoreRejection(result);
    return result;
  }
  return overlay(original, { _zod: overlay(original._zod, { check }) });
}
