// The type of a JSON Schema's values, read from the schema's own type. No schema library is imported.
import type { JsonSchemaKeyword } from "../support/schema.js";
import type { Flat } from "./utilities.js";

/** A JSON Schema. The second member lets an object literal have any further keyword, and the last two are TypeBox's. */
export type JsonSchemaObject =
  | { readonly [Keyword in JsonSchemaKeyword]?: unknown }
  | { readonly type: unknown; readonly [keyword: string]: unknown }
  | { readonly static: unknown }
  | { readonly "~kind": string };

export type Side = "input" | "output";

/**
 * `@sinclair/typebox` states the type in `static`. The schemas of `typebox` 1 have their keywords as literal types, as
 * one written `as const` has. What the keywords do not tell, such as the target of a `$ref`, is `unknown`.
 */
export type JsonSchemaValue<S, On extends Side> = S extends { static: unknown }
  ? (S & { params: [] })["static"]
  : S extends { "~unsafe": infer Stated }
    ? Stated
    : ByKeywords<S, On> | (S extends { nullable: true } ? null : never);

type ByKeywords<S, On extends Side> = S extends { const: infer Value }
  ? Value
  : S extends { enum: readonly (infer Value)[] }
    ? Value
    : S extends { type: infer Name }
      ? ByTypeName<Name extends readonly (infer Each)[] ? Each : Name, S, On>
      : S extends { anyOf: readonly (infer Choice)[] } | { oneOf: readonly (infer Choice)[] }
        ? JsonSchemaValue<Choice, On>
        : S extends { allOf: infer Parts }
          ? AllOf<Parts, On>
          : unknown;

interface Primitives {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type ByTypeName<Name, S, On extends Side> = Name extends keyof Primitives
  ? Primitives[Name]
  : Name extends "array"
    ? ArrayOf<S extends { items: infer Items } ? Items : unknown, On>
    : Name extends "object"
      ? ObjectOf<S, On>
      : unknown;

type AllOf<Parts, On extends Side> = Parts extends readonly [infer First, ...infer Rest]
  ? JsonSchemaValue<First, On> & AllOf<Rest, On>
  : unknown;

type ArrayOf<Items, On extends Side> = Items extends readonly unknown[]
  ? { -readonly [Index in keyof Items]: JsonSchemaValue<Items[Index], On> }
  : JsonSchemaValue<Items, On>[];

type ObjectOf<S, On extends Side> = S extends { properties: infer Fields }
  ? FieldsOf<Fields, RequiredNames<S, Fields, On>, On>
  : S extends { patternProperties: infer Patterns }
    ? Record<string, JsonSchemaValue<Patterns[keyof Patterns], On>>
    : Record<string, S extends { additionalProperties: infer Rest } ? JsonSchemaValue<Rest, On> : unknown>;

/** Validation fills in defaults, so on the way out a field with one is always there. */
type RequiredNames<S, Fields, On extends Side> = S extends { "~kind": string }
  ? Exclude<keyof Fields, NamesWith<Fields, "~optional">>
  :
      | (S extends { required: readonly (infer Name)[] } ? (string extends Name ? never : Name) : never)
      | (On extends "output" ? NamesWith<Fields, "default"> : never);

type NamesWith<Fields, Keyword extends string> = {
  [Name in keyof Fields]: Fields[Name] extends Record<Keyword, unknown> ? Name : never;
}[keyof Fields];

type FieldsOf<Fields, Needed, On extends Side> = Flat<
  { -readonly [Name in keyof Fields as Extract<Name, Needed>]: JsonSchemaValue<Fields[Name], On> } & {
    -readonly [Name in keyof Fields as Exclude<Name, Needed>]?: JsonSchemaValue<Fields[Name], On>;
  }
>;
