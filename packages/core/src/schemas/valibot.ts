// valibot keeps an issue for every wrong item of a list, at about a kilobyte each. For large input, this driver
// switches `abortEarly` on once there are enough issues.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { andThen, type MaybePromise } from "../support/promises.js";
import { hasMethod } from "../support/values.js";
import { createOverflow, type SchemaResult, type Validate } from "./issues.js";

interface Config {
  readonly lang?: string;
  readonly abortEarly?: boolean;
}

interface Valibot extends StandardSchemaV1 {
  "~run"(dataset: { value: unknown }, config: Config): MaybePromise<SchemaResult>;
}

const MAX_KEPT_ISSUES = 10_000;

export function valibotValidator(schema: StandardSchemaV1): Validate | undefined {
  if (!hasMethod(schema, "~run")) return undefined;
  return (value) => {
    const appConfig = holdsMoreThan(MAX_KEPT_ISSUES, value) && globalConfigOf(schema as Valibot);
    if (!appConfig) return schema["~standard"].validate(value);
    let count = 0;
    const config = {
      ...appConfig,
      // valibot copies `lang` into each issue, so its reads count them. Without those reads, all input is checked.
      get lang() {
        count++;
        return appConfig.lang;
      },
      get abortEarly() {
        return appConfig.abortEarly || count > MAX_KEPT_ISSUES;
      },
    };
    return andThen((schema as Valibot)["~run"]({ value }, config), (result) =>
      result.issues && count > MAX_KEPT_ISSUES ? { issues: [...result.issues, createOverflow(true)] } : result,
    );
  };
}

/** What the app gave to `setGlobalConfig`. turnout cannot import valibot to ask, but `validate` passes it to `~run`. */
function globalConfigOf(schema: Valibot): Config | undefined {
  const run = schema["~run"];
  let config: Config | undefined;
  const capture = (dataset: object, given: Config): object => {
    config = given;
    return dataset;
  };
  if (!Reflect.set(schema, "~run", capture)) return undefined;
  try {
    schema["~standard"].validate(undefined);
  } finally {
    schema["~run"] = run;
  }
  return config;
}

function holdsMoreThan(limit: number, value: unknown): boolean {
  const found = [value];
  for (const each of found) {
    if (typeof each !== "object" || each === null || ArrayBuffer.isView(each)) continue;
    const items = Array.isArray(each) ? each : Object.values(each);
    if (found.length + items.length > limit) return true;
    found.push(...items);
  }
  return false;
}
