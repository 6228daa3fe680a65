import type { StandardSchemaV1 } from "@standard-schema/spec";
import { andThen, type MaybePromise } from "../support/promises.js";
import { hasMethod } from "../support/values.js";
import { createOverflow, type SchemaResult, type Validate } from "./issues.js";

interface Valibot extends StandardSchemaV1 {
  "~run"(dataset: { value: unknown }, config: object): MaybePromise<SchemaResult>;
}

/** valibot keeps every issue, at about a kilobyte each, so it is stopped sooner than zod. */
const MAX_KEPT_ISSUES = 10_000;

export function isValibot(schema: StandardSchemaV1): boolean {
  return schema["~standard"].vendor === "valibot" && hasMethod(schema, "~run");
}

export function valibotValidator(schema: StandardSchemaV1): Validate {
  const standard = schema["~standard"];
  return (value) => {
    // Only the standard entry knows the app's global settings, such as the language.
    if (!holdsMoreThan(MAX_KEPT_ISSUES, value)) return standard.validate(value);
    let count = 0;
    const config = {
      // valibot reads this for each issue that it makes.
      get lang(): undefined {
        count++;
        return undefined;
      },
      get abortEarly(): boolean {
        return count > MAX_KEPT_ISSUES;
      },
    };
    return andThen((schema as Valibot)["~run"]({ value }, config), (result) =>
      result.issues && config.abortEarly ? { issues: [...result.issues, createOverflow(true)] } : result,
    );
  };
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
