// Runs a copy of a zod 3 schema in which user code runs once (zod3-replay.ts) and a failing list stops early.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { memoize } from "../support/memoize.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { foldIssues, type SchemaResult, skipsItem, type Validate } from "./issues.js";
import {
  type AfterPreprocess,
  type Definition,
  isCollection,
  isItemKey,
  isUntyped,
  mapDefinition,
  mayContain,
  overlay,
  typeNameOf,
} from "./zod-tree.js";
import {
  type Input,
  MUST_WAIT,
  type Parsed,
  type RecordedRun,
  recordingEffect,
  recordingOutput,
  type Zod3,
} from "./zod3-replay.js";

/** An issue takes zod 3 about ten times as long to make as zod 4. */
const MAX_COST = 30_000;
const ABORTED: Parsed = { status: "aborted" };

export function zod3Validator(schema: StandardSchemaV1, afterPreprocess: AfterPreprocess | undefined): Validate {
  const root = createInstrumenter(afterPreprocess)(schema);
  let hasWaited = false;

  function parse(data: unknown, run: RecordedRun, async: boolean): MaybePromise<SchemaResult> {
    const issues: StandardSchemaV1.Issue[] = [];
    return andThen(root._parse({ data, path: [], parent: { common: { issues, async, run } } }), ({ status, value }) => {
      if (run.thrown) throw run.thrown.error;
      foldIssues(issues, run);
      return status === "valid" ? { value } : { issues };
    });
  }

  return (value) => {
    const run: RecordedRun = { cost: 0, maxCost: MAX_COST, thrown: undefined, steps: [] };
    try {
      return parse(value, run, hasWaited);
    } catch (error) {
      if (error !== MUST_WAIT) throw error;
      hasWaited = true;
      run.cost = 0;
      return parse(value, run, true);
    }
  };
}

/** Gives a function that copies a schema, with wrappers around its user code and the items of its lists. */
function createInstrumenter(afterPreprocess: AfterPreprocess | undefined): (schema: StandardSchemaV1) => Zod3 {
  const instrumented = memoize((schema: StandardSchemaV1): Zod3 => {
    const needsWrapper = (each: StandardSchemaV1): boolean =>
      isCollection(each) || ["effects", "pipeline"].includes(typeNameOf(each));
    const { _def: def } = schema as Zod3;
    if (!mayContain(schema, needsWrapper)) return schema as Zod3;
    if (def.getter) return asLazy(schema as Zod3, () => instrumented((def.getter as () => Zod3)()));
    const effect = def.effect as Definition | undefined;
    const preprocessedKey = effect?.type === "preprocess" ? "schema" : def.in && isUntyped(def.in as Zod3) && "out";
    const replace = (child: StandardSchemaV1, key: string): Zod3 => {
      if (isItemKey(schema, key)) return asItem(instrumented(child));
      if (key === preprocessedKey)
        return afterPreprocess ? converting(instrumented(child), afterPreprocess(child)) : instrumented(child);
      return key === "schema" || key === "in" ? recordingOutput(instrumented(child)) : instrumented(child);
    };
    const copy = overlay(schema as Zod3, { _def: mapDefinition(def, replace), _cached: null });
    return effect ? recordingEffect(copy) : copy;
  });
  return instrumented;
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

/** Skips the item once its list has failed with too many issues. */
function asItem(schema: Zod3): Zod3 {
  const type = typeNameOf(schema);
  const isPrimitive = /^(?:string|number|boolean)$/.test(type) && !schema._def.coerce;
  return overlay(schema, {
    _parse(input: Input) {
      const { issues, run } = input.parent.common;
      if (skipsItem(issues, run)) return ABORTED;
      // A wrong type gives exactly one issue. Once issues are being dropped, count it without creating it.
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
