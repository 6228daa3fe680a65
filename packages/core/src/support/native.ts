/**
 * The types that differ by platform. Core names none of Node's own: the entry for Node fills in `req`, `res`
 * and `headers`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface PlatformTypes {}

type PlatformType<Key extends string, Otherwise> = PlatformTypes extends Record<Key, infer Type> ? Type : Otherwise;

export type RawRequest = PlatformType<"req", unknown>;
export type RawResponse = PlatformType<"res", unknown>;

/** By lower-case name. */
export type RequestHeaders = PlatformType<"headers", Record<string, string | undefined>>;

/** The host's own objects. */
export interface Native {
  /** Fastify's request, Express's `req`, Koa's `ctx.request`, Node's `req`, or a fetch handler's `Request`. */
  readonly request: unknown;
  /** Fastify's reply, Express's `res`, Koa's `ctx.response`, or Node's `res`. */
  readonly reply: unknown;
  /** Node's own request, on every host but `turnout/fetch`. */
  readonly req: RawRequest;
  /** Node's own response, on every host but `turnout/fetch`. */
  readonly res: RawResponse;
  /** Under Koa. */
  readonly ctx?: unknown;
  /** Under `turnout/fetch`: the handler's arguments after the request, such as a Worker's `env` and `ctx`. */
  readonly rest?: readonly unknown[];
}
