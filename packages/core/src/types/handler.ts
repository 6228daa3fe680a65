// The context and the result of a handler whose route is known, for inline handlers and for `Action` alike.
import type { Context } from "../context/context.js";
import type { State } from "../exchange/state.js";
import type { Reply, ReplyOptions, StreamSource } from "../reply/reply.js";
import type { pass } from "../reply/result.js";
import type { RequestHeaders } from "../support/native.js";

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

/** A schema only reads a value, so arrays that are read-only fit too, at any depth. */
export type Sendable<Value> = [WithReadonlyArrays<Value>] extends [Value] ? Value : Value | WithReadonlyArrays<Value>;

type WithReadonlyArrays<Value> = Value extends readonly (infer Item)[]
  ? Item[] extends Value
    ? readonly WithReadonlyArrays<Item>[]
    : Readonly<Value>
  : Value extends Record<string, unknown>
    ? { [Key in keyof Value]: WithReadonlyArrays<Value[Key]> }
    : Value;

/** The body for a status, by its most exact key in `Bodies`. It is `unknown` where that cannot be told. */
export type BodyFor<Bodies, Status extends number> = number extends Status
  ? unknown
  : Status extends unknown
    ? FirstOf<
        Bodies,
        [Status, `${Status}`, `${Status}` extends `${infer Digit}${string}` ? `${Digit}XX` : never, "default"]
      >
    : never;

type FirstOf<Bodies, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Bodies extends unknown
    ? Key extends keyof Bodies
      ? Sendable<Bodies[Key]>
      : FirstOf<Bodies, Rest>
    : never
  : unknown;

/** The body that goes with the second argument of `c.json`. */
type BodyWith<Options, Bodies, Plain> = Options extends number
  ? BodyFor<Bodies, Options>
  : "status" extends keyof Options
    ? BodyWith<Options["status"], Bodies, Plain>
    : Plain;

/** The context behind `provide` or response schemas. `Plain` is the body of the default status. */
export interface TypedContext<P, Q, B, Provided, Bodies, Plain> extends Context<P, Q, B> {
  /** Shared with middleware. It has the keys that `provide` has left for this route. */
  readonly state: State & Provided;
  // `Value` is a type parameter so that an object literal may have further fields, which the schema then drops.
  /** `value` must fit the route's schema for that status. */
  json<
    const Value extends BodyWith<Options, Bodies, Plain>,
    const Options extends number | ReplyOptions | undefined = undefined,
  >(value: Value, options?: Options): Reply;
}

/** Results that are no JSON, and so go through no schema. */
type Unchecked = Reply | Response | Blob | Uint8Array | ArrayBuffer | StreamSource | HostResponse | typeof pass;

/** What `res.json()` or `reply.send()` returns, where the handler answers through `c.native`. */
type HostResponse = NodeResponse | FastifyResponse;

interface NodeResponse {
  /** Tells Node's response, and so Express's, from a plain result. */
  readonly writableEnded: boolean;
}

interface FastifyResponse {
  /** Node's response, inside Fastify's reply. */
  readonly raw: NodeResponse;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a handler without a return statement answers 204
type Result<Value> = Value | Unchecked | void;

/** What a handler may return, where a plain result must be a `Value`. */
export type Eventually<Value> = Result<Value> | Promise<Result<Value>>;
