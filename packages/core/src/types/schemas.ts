// The `schema` option, and the types that follow from it.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { BodyFor } from "./handler.js";
import type { JsonSchemaObject, JsonSchemaValue, Side } from "./json-schema.js";
import type { IsOne, Merged } from "./utilities.js";

type Schema = StandardSchemaV1 | JsonSchemaObject;

/**
 * The schemas of a request's parts and of the JSON that answers it: Standard Schemas, such as zod's, or on Fastify
 * JSON Schemas, such as TypeBox's.
 */
export interface RouteSchema {
  /** For `c.params`. Text is converted to the types that it asks for. */
  readonly params?: Schema;
  /** For `c.query`. Text is converted to the types that it asks for. */
  readonly query?: Schema;
  /** Its keys are header names, in any letter case. */
  readonly headers?: Schema;
  /** For `c.body()`. */
  readonly body?: Schema;
  /** One schema for every 2xx answer, or one per status: `{ 201: album, "4XX": problem }`. */
  readonly response?: Schema | SchemasByStatus;
}

/** The most exact key holds. `null` declares a status that has no body, as in `{ 204: null }`. */
export type SchemasByStatus = { readonly [Status in StatusKey]?: Schema | null };

type StatusKey = number | `${2 | 3 | 4 | 5}${"XX" | "xx"}` | "default";

// In a route function that is generic in its schema, `S extends StandardSchemaV1` would stay undecided, and no handler
// would fit. The compiler does decide `{ key: S } extends { key: infer Same extends … }`, so the tests have that form.

/** What a schema takes or gives. */
export type ValueOf<S, On extends Side> = { schema: S } extends { schema: infer Standard extends StandardSchemaV1 }
  ? NonNullable<Standard["~standard"]["types"]>[On]
  : S extends null
    ? null | undefined
    : JsonSchemaValue<S, On>;

/** What the schema of a request's part gives. */
export type Parsed<Schemas, Part extends string, Otherwise> =
  Schemas extends Record<Part, infer S extends object> ? ValueOf<S, "output"> : Otherwise;

/** The `response` of a `schema` option, with keys as the server has them: `"201"`, `"4XX"` or `"default"`. */
export type ResponsesIn<Schemas> = Schemas extends { response: infer Lone extends StandardSchemaV1 }
  ? { "2XX": Lone }
  : Schemas extends { response: infer Given extends object }
    ? ByStatus<Given>
    : unknown;

type ByStatus<Given> = keyof Given extends StatusKey | `${number}`
  ? { [Key in keyof Given as Key extends "default" ? Key : Uppercase<`${Key & (string | number)}`>]: Given[Key] }
  : { "2XX": Given };

/** By status, the body that a route may send, or `unknown` where it has no response schemas. */
export type BodiesOf<OfScopes, Own> = keyof OfScopes | keyof Own extends never
  ? unknown
  : Bodies<Merged<OfScopes, "default" extends keyof Own ? Own : Merged<Unchecked<OfScopes>, Own>>>;

/** A scope's `default` holds only outside 2xx. */
type Unchecked<OfScopes> = "default" extends keyof OfScopes ? { "2XX": unknown } : unknown;

type Bodies<Responses> = {
  [Key in keyof Responses]: ValueOf<Responses[Key], "input">;
} & {};

/** The body of a result that has no status of its own. */
export type PlainBody<Bodies, Own> = Own extends unknown ? BodyFor<Bodies, DefaultStatus<Own>> : never;

/** As `defaultStatusOf` does at run time: 200, unless just one other 2xx is declared. One with a body comes first. */
type DefaultStatus<Own, Keys extends keyof Own = keyof Own & `2${string}`> = OnlyStatus<
  [WithBody<Own, Keys>] extends [never] ? Keys : WithBody<Own, Keys>
>;

type WithBody<Own, Keys extends keyof Own> = Keys extends unknown
  ? Own extends Record<Keys, infer _ extends object>
    ? Keys
    : never
  : never;

type OnlyStatus<Keys> = true extends IsOne<Keys> ? (Keys extends `${infer Status extends number}` ? Status : 200) : 200;
