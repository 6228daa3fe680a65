import type { Context } from "../context/context.js";
import type { Params } from "../pattern/params.js";
import type { Reply } from "../reply/reply.js";
import type { pass } from "../reply/result.js";
import type { RequestHeaders } from "../support/native.js";
import type { MaybePromise } from "../support/promises.js";
import type { Register } from "../support/register.js";
import type { Query } from "../url/query.js";

type Actions = Register extends { actions: infer Known }
  ? Known
  : Record<string, { params: Params; query: Query; body: unknown }>;

type LowerCased<Fields> = { [Name in keyof Fields as Lowercase<Name & string>]: Fields[Name] };

/** The request's headers, with what a schema gave under both its spelling and the lower-case one. */
type ParsedHeaders<Parsed> = Parsed extends unknown
  ? Parsed &
      LowerCased<Parsed> & {
        [Name in keyof RequestHeaders as Exclude<Name, keyof LowerCased<Parsed>>]: RequestHeaders[Name];
      }
  : never;

/** A context whose `headers` went through a schema that gives `Parsed`. */
export type WithHeaders<C, Parsed> = Omit<C, "headers"> & { readonly headers: ParsedHeaders<Parsed> };

// `headers` and `response` are there only where the route has such a schema.
type ContextFor<Input> = Input extends { params: infer P; query: infer Q; body: infer B }
  ? Input extends { headers: infer H }
    ? WithHeaders<Context<P, Q, B>, H>
    : Context<P, Q, B>
  : never;

type ResultFor<Input> = Input extends { response: infer Value }
  ? // biome-ignore lint/suspicious/noConfusingVoidType: a handler without a return statement answers 204
    MaybePromise<Value | Reply | Response | typeof pass | void>
  : unknown;

/** The context of a `"controller#action"`, as `turnout types` found it. */
export type ActionContext<Name extends keyof Actions> = ContextFor<Actions[Name]>;

/**
 * The handler of a `"controller#action"`: `const show: Action<"photos#show"> = (c) => …`.
 * Where the route has a response schema, the result must fit it.
 */
export type Action<Name extends keyof Actions> = (c: ActionContext<Name>) => ResultFor<Actions[Name]>;
