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

/** By adapter, the types of its host's objects. Importing an adapter adds its entry. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface HostTypes {}

type Declared<Host extends string, Key extends string> =
  HostTypes extends Record<Host, Record<Key, infer Type>> ? Type : unknown;

/**
 * The intersection over the frameworks whose adapters the project imports. `turnout/node` and `turnout/fetch` count
 * only where there is no framework, since a Koa app, say, may import `turnout/node` just for its `native()`.
 */
type OfImportedHosts<Key extends string> = [keyof HostTypes] extends ["node" | "fetch"]
  ? Declared<"node", Key> & Declared<"fetch", Key>
  : Declared<"fastify", Key> & Declared<"express", Key> & Declared<"koa", Key>;

/**
 * Lets `c.native.request as { user: User }` compile, though the framework's type has no `user`. The compiler allows
 * any cast from a union that holds this member. No value has the type, so it changes nothing else, and `NoInfer` keeps
 * the compiler from simplifying it to `never`.
 */
type AnyCast = NoInfer<NoInfer<{ never: true }> & undefined>;

type HostObject<Key extends string> = unknown extends OfImportedHosts<Key> ? unknown : OfImportedHosts<Key> | AnyCast;

/** The host's own objects, with the types of the adapter that the project imports. */
export type Native = HostObjects & ("koa" extends keyof HostTypes ? KoaObjects : unknown);

interface KoaObjects {
  /** Koa's context. */
  readonly ctx: HostObject<"ctx">;
}

interface HostObjects {
  /** Fastify's request, Express's `req`, Koa's `ctx.request`, Node's `req`, or a fetch handler's `Request`. */
  readonly request: HostObject<"request">;
  /** Fastify's reply, Express's `res`, Koa's `ctx.response`, or Node's `res`. */
  readonly reply: HostObject<"reply">;
  /** Node's own request, on every host but `turnout/fetch`. */
  readonly req: RawRequest;
  /** Node's own response, on every host but `turnout/fetch`. */
  readonly res: RawResponse;
  /** Under Koa. */
  readonly ctx?: unknown;
  /** Under `turnout/fetch`: the handler's arguments after the request, such as a Worker's `env` and `ctx`. */
  readonly rest?: readonly unknown[];
}
