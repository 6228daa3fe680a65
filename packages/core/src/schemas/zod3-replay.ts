// zod 3 must be told before a parse whether it may wait, and only calling a refinement shows whether it returns a
// promise. So a schema is first parsed synchronously, and the steps that involve user code are recorded. If one
// returns a promise, the parse starts again in async mode and replays those steps, so that no user code runs twice.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ignoreRejection, isThenable, type MaybePromise } from "../support/promises.js";
import type { Run } from "./issues.js";
import { type Definition, overlay } from "./zod-tree.js";

/** What zod 3 passes to `_parse`. It hands `common` on to every inner schema, so `run` travels in there. */
export interface Input {
  readonly data: unknown;
  readonly path: readonly PropertyKey[];
  readonly parent: {
    readonly common: { readonly issues: StandardSchemaV1.Issue[]; readonly async: boolean; readonly run: RecordedRun };
  };
}

export interface Parsed {
  readonly status: "valid" | "dirty" | "aborted";
  readonly value?: unknown;
}

export interface Zod3 extends StandardSchemaV1 {
  readonly _def: Definition;
  _parse(input: Input): MaybePromise<Parsed>;
}

export interface RecordedRun extends Run {
  readonly steps: Step[];
  /** The steps by the path of their value. It is built when the async parse first needs it. */
  stepsByPath?: Map<string, Step[]>;
  /** What each `z.lazy` returned. zod calls it for every value, but the async parse must meet the same schemas. */
  lazies?: Map<object, Zod3>;
}

/** A call of user code, or a parse whose result user code receives. */
interface Step {
  readonly schema: Zod3;
  readonly place: Pick<Input, "path">;
  readonly value: unknown;
  readonly issues: readonly object[];
  readonly result: unknown;
}

interface EffectContext {
  readonly path: readonly PropertyKey[];
  addIssue(issue: object): void;
}

/** zod 3's word for the function of a refinement, a transform or a preprocess. */
type Effect = (value: unknown, context: EffectContext) => unknown;

/** Thrown to abandon the synchronous parse. */
export const MUST_WAIT: unique symbol = Symbol("must wait");

/**
 * For a schema whose output goes on to user code, which may change it. The async parse gets the very object that
 * the synchronous one produced, with those changes.
 */
export function recordingOutput(inner: Zod3): Zod3 {
  const schema: Zod3 = overlay(inner, {
    _parse(input: Input) {
      const { data, parent } = input;
      const { run, async } = parent.common;
      let step = async ? takeStep(run, schema, input, data) : undefined;
      if (async && !step) return inner._parse(input);
      if (!step) {
        const start = run.steps.length;
        const common = { ...parent.common, issues: [] };
        const result = inner._parse({ data, path: input.path, parent: { ...parent, common } });
        step = { schema, place: input, value: data, issues: common.issues, result };
        // This step stands for all those inside it.
        run.steps.length = start;
        run.steps.push(step);
      }
      for (const issue of step.issues) parent.common.issues.push(issue as StandardSchemaV1.Issue);
      return step.result;
    },
  });
  return schema;
}

/** For a `ZodEffects`: its function is recorded in a synchronous parse, and replayed in an async one. */
export function recordingEffect(schema: Zod3): Zod3 {
  const { type, refinement, transform } = schema._def.effect as Definition;
  const effect = (refinement ?? transform) as Effect;

  function record(run: RecordedRun, value: unknown, context: EffectContext): unknown {
    const issues: object[] = [];
    const addIssue = (issue: object): void => {
      issues.push(issue);
      context.addIssue(issue);
    };
    const returned = effect(value, { path: context.path, addIssue });
    const result = isThenable(returned) ? Promise.resolve(returned) : returned;
    run.steps.push({ schema, place: context, value, issues, result });
    if (!(result instanceof Promise)) return result;
    ignoreRejection(result);
    throw MUST_WAIT;
  }

  async function replay(run: RecordedRun, value: unknown, context: EffectContext): Promise<unknown> {
    const step = takeStep(run, schema, context, value);
    try {
      const result = await (step ? step.result : effect(value, context));
      for (const issue of step?.issues ?? []) context.addIssue(issue);
      return result;
    } catch (error) {
      // zod awaits an object's fields one by one, so a rejection in a later field would go unhandled.
      run.thrown ??= { error };
      context.addIssue({ code: "custom", fatal: true });
      return undefined;
    }
  }

  const def: Record<string, unknown> = { ...schema._def };
  const copy = overlay(schema, { _def: def });
  return overlay(schema, {
    _parse(input: Input) {
      const { run, async } = input.parent.common;
      const call: Effect = (value, context) => (async ? replay : record)(run, value, context);
      // An effect cannot reach `run` through its arguments. zod reads `_def.effect` first thing in `_parse`.
      def.effect = { type, refinement: call, transform: call };
      return copy._parse(input);
    },
  });
}

/** Removes and returns the recorded step. The value must match too, since union members may share a schema and a path. */
function takeStep(run: RecordedRun, schema: Zod3, { path }: Step["place"], value: unknown): Step | undefined {
  if (run.steps.length === 0) return undefined;
  if (!run.stepsByPath) {
    run.stepsByPath = new Map();
    for (const step of run.steps) {
      const key = JSON.stringify(step.place.path);
      run.stepsByPath.set(key, [...(run.stepsByPath.get(key) ?? []), step]);
    }
  }
  const steps = run.stepsByPath.get(JSON.stringify(path)) ?? [];
  const index = steps.findIndex((step) => step.schema === schema && Object.is(step.value, value));
  return index < 0 ? undefined : steps.splice(index, 1)[0];
}
