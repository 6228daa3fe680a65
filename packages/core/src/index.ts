export type { RouteRequest } from "./constraints/route-request.js";
export { type Range, range } from "./constraints/value.js";
export type { Context, Handler, Middleware } from "./context/context.js";
export { type Provider, provide } from "./context/provide.js";
export { loadControllers } from "./controllers/load.js";
export type { Controllers } from "./controllers/map.js";
export { type DrawOptions, draw } from "./dsl/draw.js";
export type { State } from "./exchange/state.js";
export type { Params } from "./pattern/params.js";
export type { Reply } from "./reply/reply.js";
export { pass } from "./reply/result.js";
export type { ServerSentEvent } from "./reply/sse.js";
export type { FastifyRouteOptions } from "./route/fastify.js";
export type { Match, RouteMeta, RouteRecord } from "./route/record.js";
export type { NativeStep } from "./route/route.js";
export type { RouteSet } from "./route-set.js";
export { HttpError, RouteDefinitionError, UrlGenerationError } from "./support/errors.js";
export type { Register } from "./support/register.js";
export { action } from "./targets/action.js";
export type { Endpoint } from "./targets/endpoint.js";
export { redirect } from "./targets/redirect.js";
export type { Action, ActionContext, Controller } from "./types/actions.js";
// A project that emits declarations has to name these in the type of a controller.
export type { TypedContext, WithHeaders } from "./types/handler.js";
export type { Mapper } from "./types/mapper.js";
// The file that `turnout types` writes reads an exported TypeBox schema with this.
export type { ValueOf as SchemaValue } from "./types/schemas.js";
export type { Query } from "./url/query.js";
