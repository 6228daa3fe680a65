import type { Context } from "../dispatch/context.js";
import type { Params } from "../pattern/params.js";
import type { Register } from "../support/register.js";
import type { Query } from "../url/query.js";

type Actions = Register extends { actions: infer Known }
  ? Known
  : Record<string, { params: Params; query: Query; body: unknown }>;

type ContextFor<Input> = Input extends { params: infer P; query: infer Q; body: infer B } ? Context<P, Q, B> : never;

/** The context of a `"controller#action"`, as `turnout types` found it. */
export type ActionContext<Name extends keyof Actions> = ContextFor<Actions[Name]>;

/** The handler of a `"controller#action"`: `const show: Action<"photos#show"> = (c) => …`. */
export type Action<Name extends keyof Actions> = (c: ActionContext<Name>) => unknown;
