// zod 3 must be told beforehand whether to wait, and nothing tells whether a refinement will. So the first run is
// synchronous and notes what each refinement and transform did. If one gives a promise, an async run takes over
// and reuses those notes, so that no user code runs twice.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { memoize } from "../support/memoize.js";
import { andThen, ignoreRejection, type MaybePromise } from "../support/promises.js";
import { foldIssues, type Run, type SchemaResult, skipsItem, type Validate } from "./issues.js";
import {
  type AfterPreprocess,
  type Definition,
  isCollection,
  isItemKey,
  mapDefinition,
  mayContain,
  overlay,
  typeNameOf,
} from "./zod-tree.js";

interface Common {
  readonly issues: StandardSchemaV1.Issue[];
  readonly async: boolean;
  readonly run: ReplayedRun;
}

interface Input {
  readonly data: unknown;
  readonly path: readonly PropertyKey[];
  readonly parent: { readonly common: Common };
}

interface Parsed {
  readonly status: "valid" | "dirty" | "aborted";
  readonly value?: unknown;
}

interface Zod3 extends StandardSchemaV1 {
  readonly _def: Definition;
  _parse(input: Input): MaybePromise<Parsed>;
}

interface EffectContext {
  readonly path: readonly PropertyKey[];
  addIssue(issue: object): void;
}

type Effect = (value: unknown, context: EffectContext) => unknown;

interface Call {
  readonly effect: Effect;
  readonly path: readonly PropertyKey[];
  readonly issues: readonly object[];
  readonly result: unknown;
}

interface ReplayedRun extends Run {
  readonly calls: Call[];
  /** In the async run, the calls of the synchronous one by the path of their value. */
  callsByPath: Map<string, Call[]> | undefined;
  /** What each `z.lazy` gave. zod 3 asks anew for every value, but the second run must meet the same functions. */
  lazies: Map<object, Zod3> | undefined;
}

/** An issue takes zod 3 about ten times as long to make as zod 4. */
const MAX_COST = 30_000;
const MUST_WAIT = Symbol("must wait");
const ABORTED: Parsed = { status: "aborted" };

export function zod3Validator(schema: StandardSchemaV1, afterPreprocess: AfterPreprocess | undefined): Validate {
  const root = createGuarder(afterPreprocess)(schema);
  let hasWaited = false;

  function parse(data: unknown, run: ReplayedRun, async: boolean): MaybePromise<SchemaResult> {
    const common: Common = { issues: [], async, run };
    return andThen(root._parse({ data, path: [], parent: { common } }), ({ status, value }) => {
      if (run.thrown) throw run.thrown.error;
      foldIssues(common.issues, run);
      return status === "valid" ? { value } : { issues: common.issues };
    });
  }

  return (value) => {
    const run: ReplayedRun = {
      cost: 0,
      maxCost: MAX_COST,
      thrown: undefined,
      calls: [],
      callsByPath: undefined,
      lazies: undefined,
    };
    try {
      return parse(value, run, hasWaited);
    } catch (error) {
      if (error !== MUST_WAIT) throw error;
      hasWaited = true;
      run.cost = 0;
      run.callsByPath = new Map();
      for (const call of run.calls) {
        const key = JSON.stringify(call.path);
        run.callsByPath.set(key, [...(run.callsByPath.get(key) ?? []), call]);
      }
      return parse(value, run, true);
    }
  };
}

function createGuarder(afterPreprocess: AfterPreprocess | undefined): (schema: StandardSchemaV1) => Zod3 {
  const guarded = memoize((schema: StandardSchemaV1): Zod3 => {
    const needsGuard = (each: StandardSchemaV1): boolean =>
      isCollection(each) || ["effects", "pipeline"].includes(typeNameOf(each));
    const { _def: def } = schema as Zod3;
    if (!mayContain(schema, needsGuard)) return schema as Zod3;
    if (def.getter) return asLazy(schema as Zod3, () => guarded((def.getter as () => Zod3)()));
    const effect = def.effect as Definition | undefined;
    const preprocessedKey =
      effect?.type === "preprocess"
        ? "schema"
        : def.in && /^(?:any|unknown)$/.test(typeNameOf(def.in as Zod3)) && "out";
    const replace = (child: StandardSchemaV1, key: string): Zod3 => {
      if (isItemKey(schema, key)) return asItem(guarded(child));
      return key === preprocessedKey && afterPreprocess
        ? converting(guarded(child), afterPreprocess(child))
        : guarded(child);
    };
    const copy = overlay(schema as Zod3, { _def: mapDefinition(def, replace), _cached: null });
    return effect ? withEffect(copy, effect) : copy;
  });
  return guarded;
}

function asLazy(schema: Zod3, resolve: () => Zod3): Zod3 {
  return overlay(schema, {
    _parse(input: Input) {
      const { run } = input.parent.common;
      run.lazies ??= new Map();
      const inner = run.lazies.get(schema) ?? resolve();
      run.lazies.set(schema, inner);
      return inner._parse(input);
    },
  });
}

function asItem(schema: Zod3): Zod3 {
  const type = typeNameOf(schema);
  const isPrimitive = /^(?:string|number|boolean)$/.test(type) && !schema._def.coerce;
  return overlay(schema, {
    _parse(input: Input) {
      const { issues, run } = input.parent.common;
      if (skipsItem(issues, run)) return ABORTED;
      // A wrong type is one issue. Where it would only be counted, there is no need to make it.
      const overflow = isPrimitive && typeof input.data !== type && foldIssues(issues, run);
      if (!overflow) return schema._parse(input);
      overflow.omittedIssues++;
      return ABORTED;
    },
  });
}

function converting(schema: Zod3, convert: (value: unknown) => unknown): Zod3 {
  return overlay(schema, {
    _parse: ({ data, path, parent }: Input) => schema._parse({ data: convert(data), path, parent }),
  });
}

function withEffect(schema: Zod3, effect: Definition): Zod3 {
  const original = (effect.refinement ?? effect.transform) as Effect;
  // zod hands an effect nothing of the run. It reads `_def.effect` as it starts on a value, so that is set each time.
  const def: Record<string, unknown> = { ...schema._def };
  const copy = overlay(schema, { _def: def });
  return overlay(schema, {
    _parse(input: Input) {
      const { run, async } = input.parent.common;
      const call: Effect = (value, context) => (async ? replay : record)(run, original, value, context);
      def.effect = { type: effect.type, refinement: call, transform: call };
      return copy._parse(input);
    },
  });
}

function record(run: ReplayedRun, effect: Effect, value: unknown, context: EffectContext): unknown {
  const { path } = context;
  const issues: object[] = [];
  const addIssue = (issue: object): void => {
    issues.push(issue);
    context.addIssue(issue);
  };
  const result = effect(value, { path, addIssue });
  run.calls.push({ effect, path, issues, result });
  if (!(result instanceof Promise)) return result;
  ignoreRejection(result);
  throw MUST_WAIT;
}

/** zod awaits fields one by one, and would not hear a later one reject. So errors are held until the end. */
async function replay(run: ReplayedRun, effect: Effect, value: unknown, context: EffectContext): Promise<unknown> {
  const calls = run.callsByPath?.get(JSON.stringify(context.path)) ?? [];
  const index = calls.findIndex((each) => each.effect === effect);
  const call = index < 0 ? undefined : calls.splice(index, 1)[0];
  try {
    const result = await (call ? call.result : effect(value, context));
    for (const issue of call?.issues ?? []) context.addIssue(issue);
    return result;
  } catch (error) {
    run.thrown ??= { error };
    context.addIssue({ code: "custom", fatal: true });
    return undefined;
  }
}
