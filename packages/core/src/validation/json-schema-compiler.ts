import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Validate } from "../schemas/issues.js";
import type { JsonSchema, RequestPart } from "../support/schema.js";
import type { Fields } from "../support/values.js";
import type { PartValidator } from "./parts.js";

/** turnout has no JSON Schema validator of its own. A host that has one, as Fastify does, lends it in this form. */
export interface JsonSchemaCompiler {
  request(schema: JsonSchema, part: RequestPart): PartValidator;
  /** `statusKey` is the schema's key in `schema.response`, such as `"201"` or `"4XX"`. */
  response(schema: JsonSchema, statusKey: string): Validate;
}

/** An issue from a host's validator. */
export interface DetailedIssue extends StandardSchemaV1.Issue {
  /** The fields that the host's error handlers expect on a thrown failure, such as Fastify's `validation`. */
  readonly details?: Fields;
}
