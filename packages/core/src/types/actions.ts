import type { Context } from "../context/context.js";
import type { State } from "../exchange/state.js";
import type { Params } from "../pattern/params.js";
import type { Register } from "../support/register.js";
import type { Query } from "../url/query.js";
import type { Eventually, Sendable, TypedContext, WithHeaders } from "./handler.js";
import type { ActionKey, Field } from "./utilities.js";

/**
 * By `"controller#action"`: `params`, `query` and `body`, and where the routes have them, `headers`, `state` (the keys
 * that are always provided), `response` (a plain result) and `responses` (the bodies by status).
 */
type Actions = Register extends { actions: infer Known }
  ? Known
  : Record<string, { params: Params; query: Query; body: unknown }>;

type Provided<Keys> = { [Key in Keys & string]: NonNullable<State[Key]> };

type BaseContext<Input, P, Q, B> = Input extends { responses: infer Bodies }
  ? TypedContext<P, Q, B, Provided<Field<Input, "state", never>>, Bodies, Sendable<Field<Input, "response", unknown>>>
  : Input extends { state: infer Keys }
    ? TypedContext<P, Q, B, Provided<Keys>, unknown, unknown>
    : Context<P, Q, B>;

type ContextFor<Input> = Input extends { params: infer P; query: infer Q; body: infer B }
  ? Input extends { headers: infer H }
    ? WithHeaders<BaseContext<Input, P, Q, B>, H>
    : BaseContext<Input, P, Q, B>
  : never;

type ResultFor<Input> = Input extends { response: infer Value } ? Eventually<Sendable<Value>> : unknown;

/** The context of a `"controller#action"`, as `turnout types` found it. */
export type ActionContext<Name extends keyof Actions> = ContextFor<Actions[Name]>;

/**
 * The handler of a `"controller#action"`: `const show: Action<"photos#show"> = (c) => …`.
 * Where the route has a response schema, the result must fit it.
 */
export type Action<Name extends keyof Actions> = (c: ActionContext<Name>) => ResultFor<Actions[Name]>;

type ControllerIn<Name> = Name extends `${infer Before}#${string}` ? Before : string;

type MethodsFor<Name> = Name extends `${string}#${infer Method}` ? Method | ActionKey<Method> : never;

type ActionsOf<Name extends string> = {
  readonly [Each in Extract<keyof Actions, `${Name}#${string}`> as MethodsFor<Each>]?: Action<Each>;
};

/**
 * The actions of a controller, each typed as `Action` does, under its own name or in camel case. One that is missing
 * is reported at start-up.
 *
 * @example
 * export default { index: (c) => albums.all() } satisfies Controller<"albums">;
 */
export type Controller<Name extends ControllerIn<keyof Actions>> = string extends keyof Actions
  ? { readonly [action: string]: Action<keyof Actions> }
  : ActionsOf<Name>;
