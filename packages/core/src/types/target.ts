// What a route may lead to, with an inline handler typed by all that the route and its scopes declare.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context } from "../context/context.js";
import type { NativeStep } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import type { Query } from "../url/query.js";
import type { Eventually, TypedContext, WithHeaders } from "./handler.js";
import type { Inherited, Inside, ProvidedFor, SchemaByAction, SchemaIn } from "./inherited.js";
import type { AppObject, Listener } from "./options.js";
import type { BodiesOf, Parsed, PlainBody, ResponsesIn, ValueOf } from "./schemas.js";
import type { Provides } from "./state.js";
import type { Field, Flat, IsErased, Literals, Merged, Nothing, Or } from "./utilities.js";

type WithParsed<P, Schemas> = Schemas extends { params: infer S extends StandardSchemaV1 }
  ? Flat<Merged<P, ValueOf<S, "output">>>
  : Schemas extends { params: infer S extends object }
    ? Flat<Coerced<P, ValueOf<S, "output">>>
    : P;

/** A JSON Schema removes no param, so one that it leaves optional or untyped stays as the path has it. */
type Coerced<P, Given> = string extends keyof Given
  ? P
  : Given & {
      [Name in keyof P]: unknown extends Field<Given, Name, unknown> ? P[Name] : Required<Given>[Name & keyof Given];
    };

/** Fastify's own schema runs first, and its values reach the params and the body. */
type ParamsAfter<P, Schema, OfFastify> = WithParsed<WithParsed<P, OfFastify>, Schema>;

type ContextOf<P, Q, B, Provided, Bodies, Plain> = unknown extends Provided & Bodies
  ? Context<P, Q, B>
  : TypedContext<P, Q, B, Provided, Bodies, Plain>;

interface InlineHandler<C, Result> {
  (c: C): Result;
  /** Hides the signature of a function's own `call`, which would leave the `c` of `{ call(c) }` untyped. */
  call?: object;
}

/**
 * As wide as `unknown`. The result of `() => ({ kind: "lp" })` is typed before a schema in a later argument is known,
 * and without `Literals` it would widen to a `string` that the schema refuses.
 */
// biome-ignore lint/complexity/noBannedTypes: any value but null and undefined
type AnyResult = Eventually<Literals | {} | null | undefined>;

type HandlerOf<C, Schema, Plain> = InlineHandler<
  [Schema] extends [{ headers: infer S extends object }] ? WithHeaders<C, ValueOf<S, "output">> : C,
  unknown extends Plain ? AnyResult : Eventually<Plain | BesideStatuses<Schema>>
>;

/** Schemas by status speak only of JSON, so text, and an error that counts as thrown, are results too. */
type BesideStatuses<Schema> = [Schema] extends [{ response: infer _ extends StandardSchemaV1 }]
  ? never
  : string | HttpError;

/** What holds for a route beside its params and its own `schema`. */
interface Declared<Provided = unknown, Responses = unknown, OfResource = unknown, OfFastify = unknown> {
  readonly provided: Provided;
  readonly responses: Responses;
  readonly ofResource: OfResource;
  readonly ofFastify: OfFastify;
}

/** The usual case, under a name that keeps compile errors short. */
interface InScope<Responses> extends Declared<unknown, Responses> {}

type DeclaredFor<G extends Inherited, Label, Given, Route extends Inherited = Inside<G, Given>> = Declared<
  ProvidedFor<Route, Label>,
  G["responses"],
  SchemaByAction<G["byAction"], Or<Route["action"], Label>>,
  SchemaIn<Field<Given, "fastify", unknown>>
>;

type HandlerWith<
  P,
  Own,
  D extends Declared,
  Schema = unknown extends D["ofResource"] ? Own : Merged<D["ofResource"], Own>,
  Responses = unknown extends D["ofResource"]
    ? ResponsesIn<Own>
    : Merged<ResponsesIn<D["ofResource"]>, ResponsesIn<Own>>,
  Bodies = BodiesOf<D["responses"], Responses>,
  Plain = PlainBody<Bodies, Responses>,
> = HandlerOf<
  ContextOf<
    ParamsAfter<P, Schema, D["ofFastify"]>,
    Parsed<Schema, "query", Query>,
    Parsed<Schema, "body", Parsed<D["ofFastify"], "body", unknown>>,
    D["provided"],
    Bodies,
    Plain
  >,
  Schema,
  Plain
>;

// The conditions below always hold. They make the compiler keep one result for all routes with the same arguments.
type FunctionTarget<P, Schema, D> = [D] extends [Declared] ? HandlerWith<P, Or<Schema, Nothing>, D> : never;

type ObjectTarget<P, Schema, D> = [D] extends [Declared]
  ? {
      call(
        c: ContextOf<
          ParamsAfter<P, Or<Schema, Nothing>, D["ofFastify"]>,
          Query,
          unknown,
          D["provided"],
          unknown,
          unknown
        >,
      ): unknown;
      apply?: undefined;
    }
  : never;

/** `NoInfer` goes on each member: around the union, it would hide them from the compiler's checks of object literals. */
export type Target<P, Schema, D> =
  string | NoInfer<FunctionTarget<P, Schema, D>> | NoInfer<ObjectTarget<P, Schema, D>> | NativeStep | AppObject;

/** A Node app is inferred on its own, since a second kind of function in `Target` would leave `c` untyped. */
export type NodeApp<App> = App &
  (App extends Listener ? (Parameters<App>["length"] extends 0 | 1 ? never : unknown) : never);

/** A function whose result is `unknown`, as that of a `Handler` is, fits schemas by status. Only the server checks it. */
export type UntypedHandler<Fn, P, Schema, D> = Fn extends (c: never) => infer Result
  ? Schema extends { response: infer Given extends object }
    ? [unknown, "~standard" & keyof Given] extends [Awaited<Result>, never]
      ? NoInfer<FunctionTarget<P, Omit<Schema, "response">, D>>
      : never
    : never
  : never;

/** Most routes have none of this, and skip the work that depends on their own label and options. */
export type DeclaredOrNone<G extends Inherited, Label, Given> = keyof Given & ("use" | "fastify") extends never
  ? G["variesByRoute"] extends false
    ? InScope<G["responses"]>
    : DeclaredFor<G, Label, Given>
  : IsErased<Given> extends true
    ? Declared
    : [Given] extends [never]
      ? DeclaredOrNone<G, Label, unknown>
      :
            | G["variesByRoute"]
            | Provides<Field<Given, "use", []>>
            | ("fastify" extends keyof Given ? true : false) extends false
        ? InScope<G["responses"]>
        : DeclaredFor<G, Label, Given>;
