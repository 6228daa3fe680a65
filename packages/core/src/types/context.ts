import type { Reply, ReplyOptions } from "../dispatch/reply.js";
import type { Query } from "../url/query.js";
import type { Helpers } from "./helpers.js";
import type { Params, RouteRecord } from "./record.js";
import type { Register } from "./register.js";
import type { Native, RouteRequest } from "./request.js";

/** Shared by the middleware and the handler of one request. Augment it to type your own keys. */
export interface State {
  [key: string]: unknown;
}

interface LogMethod {
  (message: string, ...values: unknown[]): void;
  (fields: unknown, message?: string, ...values: unknown[]): void;
}

/** The part of a pino logger that every host provides. */
export interface Logger {
  readonly trace: LogMethod;
  readonly debug: LogMethod;
  readonly info: LogMethod;
  readonly warn: LogMethod;
  readonly error: LogMethod;
  readonly fatal: LogMethod;
  child(bindings: Record<string, unknown>): Logger;
}

/** What a handler gets: the request, and the means to answer it. */
export interface Context<P = Params, Q = Query, B = unknown> extends RouteRequest<P, Q> {
  /** The suffix of the path, or the route's default. */
  readonly format: string | undefined;
  readonly route: RouteRecord;
  readonly state: State;
  /** A child logger that carries the route. */
  readonly log: Logger;
  /** Path helpers, with the prefix that the routes are served under. */
  readonly paths: Helpers;
  /** URL helpers, with that prefix and this request's host. */
  readonly urls: Helpers;
  readonly native: Native;
  /** What the host parsed, or else the JSON, form or text read here. `undefined` for an empty body. */
  body(): Promise<B>;
  json(value: unknown, options?: number | ReplyOptions): Reply;
  text(value: string, options?: number | ReplyOptions): Reply;
  /** Sends `value` as it is: escape visitors' text yourself. */
  html(value: string, options?: number | ReplyOptions): Reply;
  redirect(location: string, status?: number): Reply;
  /** Sets a response header. `Set-Cookie` adds to the ones before it. */
  header(name: string, value: string | number | readonly string[]): void;
}

/** Answers a request. What it returns becomes the response. */
export type Handler<P = Params, Q = Query, B = unknown> = (c: Context<P, Q, B>) => unknown;

/** Runs between the match and the handler. Return `next()` to go on, or a result of its own to stop. */
export type Middleware = (c: Context, next: () => Promise<unknown>) => unknown;

/** A host's own handler or middleware, as an adapter's `native` wraps it. */
export interface NativeStep {
  readonly kind: "turnout.native";
  /** The adapter that can run it, or `undefined` where all can. */
  readonly host: string | undefined;
  run(exchange: never, next: () => Promise<unknown>, role: "target" | "use"): Promise<unknown>;
}

type Actions = Register extends { actions: infer Known }
  ? Known
  : Record<string, { params: Params; query: Query; body: unknown }>;

type ContextFor<Input> = Input extends { params: infer P; query: infer Q; body: infer B } ? Context<P, Q, B> : never;

/** The context of a `"controller#action"`, as `turnout types` found it. */
export type ActionContext<Name extends keyof Actions> = ContextFor<Actions[Name]>;

/** The handler of a `"controller#action"`: `const show: Action<"photos#show"> = (c) => …`. */
export type Action<Name extends keyof Actions> = (c: ActionContext<Name>) => unknown;
