import type { Fields } from "../support/values.js";

/** The type of the `fastify` option. `turnout/fastify` fills it in with Fastify's own route options. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface FastifyRouteOptions {}

/** The hooks that a Fastify route can have. In `route.fastify`, each is a list. */
export const FASTIFY_HOOKS: readonly string[] = [
  "onRequest",
  "preParsing",
  "preValidation",
  "preHandler",
  "preSerialization",
  "onSend",
  "onResponse",
  "onError",
  "onTimeout",
  "onRequestAbort",
];

/** Fastify's route options that turnout does not have under the same name. */
export const FASTIFY_OPTION_NAMES: readonly string[] = [
  ...FASTIFY_HOOKS,
  "attachValidation",
  "bodyLimit",
  "childLoggerFactory",
  "config",
  "errorHandler",
  "exposeHeadRoute",
  "handlerTimeout",
  "logLevel",
  "logSerializers",
  "prefixTrailingSlash",
  "schemaErrorFormatter",
  "serializerCompiler",
  "validatorCompiler",
];

/** The parts of a Fastify route's `schema` that Fastify validates or serializes by. */
export const FASTIFY_SCHEMA_PARTS: readonly string[] = [
  "params",
  "query",
  "querystring",
  "headers",
  "body",
  "response",
];

/** `config` merges by key, hooks add up with the outer ones first, and any other inner option replaces the outer. */
export function mergeFastifyOptions(outer: Fields | undefined, inner: Fields | undefined): Fields | undefined {
  if (!outer || !inner) return outer ?? inner;
  const merged: Record<string, unknown> = { ...outer, ...inner };
  if (outer.config && inner.config) merged.config = { ...outer.config, ...inner.config };
  for (const hook of FASTIFY_HOOKS) {
    if (outer[hook] && inner[hook]) merged[hook] = [outer[hook], inner[hook]].flat();
  }
  return merged;
}

/** The kinds of hook that a route has, such as `["onRequest", "preHandler"]`. */
export function fastifyHooksOf({ fastify }: { readonly fastify: Fields | undefined }): string[] {
  return fastify ? FASTIFY_HOOKS.filter((hook) => (fastify[hook] as unknown[] | undefined)?.length) : [];
}
