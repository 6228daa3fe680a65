// What the adapters import as "#core", and the tools too where they need the same. Users cannot reach it.
export { ByteBuffer } from "./body/byte-buffer.js";
export { bodyKindOf, hasForm } from "./body/content-type.js";
export { bodyToKeep } from "./body/files.js";
export { type BodyRules, parseBytes } from "./body/parse.js";
export { bodyTooLarge, checkBodyHeaders, collectBytes, type Inflate, incompleteBody, parseBody } from "./body/read.js";
export type { Context } from "./context/context.js";
export type { LoadOptions } from "./controllers/load.js";
export type { Controllers } from "./controllers/map.js";
export { type AdapterOptions, readSettings } from "./dispatch/adapter-options.js";
export { dispatch, type Endings } from "./dispatch/dispatcher.js";
export { answerError, answerNotFound, CONTENT_HEADERS, logFieldsOf } from "./dispatch/fallback.js";
export { acceptsOverride, OVERRIDE_VERBS, overrideIn, overrideMethod } from "./dispatch/method-override.js";
export { socketTables } from "./dispatch/socket-tables.js";
export { draw } from "./dsl/draw.js";
export { bodyRulesOf, limitsOf } from "./exchange/body-rules.js";
export { type Admission, Exchange, type Location } from "./exchange/exchange.js";
export { Lifecycle, type Outcome } from "./exchange/lifecycle.js";
export { forbidsContent, type ResponseHeaders, ResponseWriter, type WriterOwner } from "./exchange/response-writer.js";
export type { AdapterSettings } from "./exchange/settings.js";
export type { State } from "./exchange/state.js";
export type { Params } from "./pattern/params.js";
export { allowedVerbs, firstMatch, namedVerbs } from "./recognition/allowed-verbs.js";
export type { Check } from "./recognition/checks.js";
export { joinMounted, patternOf, type RouteMatch, rootMountPoint } from "./recognition/match.js";
export { DescribedRequest, type IncomingRequest } from "./recognition/request.js";
export { type MatchVisitor, matchPath, search } from "./recognition/search.js";
export { type Chunks, readChunks } from "./reply/chunks.js";
export { HTTP_TOKEN } from "./reply/header-syntax.js";
export { mayHoldBigint, toJsonText } from "./reply/json-text.js";
export { createReply, type HeaderValue, JSON_TYPE, type Reply, type StreamSource, TEXT_TYPE } from "./reply/reply.js";
export { pass, toReply } from "./reply/result.js";
export { sendableError } from "./reply/sendable-error.js";
export { isWebStream, iterate } from "./reply/streams.js";
export { type Contract, contractOf, mayNotFind, usesJsonSchema } from "./route/contract.js";
export { FASTIFY_HOOKS, FASTIFY_SCHEMA_PARTS, type FastifyRouteOptions, mergeFastifyOptions } from "./route/fastify.js";
export { type Limits, mergeLimits } from "./route/limits.js";
export { mergeOpenApi, type OpenApiOptions } from "./route/openapi.js";
export {
  type AppKind,
  type AppTarget,
  describeRoute,
  type HandlerTarget,
  isWebSocketRoute,
  type NativeStep,
  type Route,
  type RouteTable,
} from "./route/route.js";
export { allRoutesOf, tableOf, withMounted } from "./route/table.js";
export { TARGET } from "./route/target.js";
export type { RouteSet } from "./route-set.js";
export type { SchemaResult, Validate } from "./schemas/issues.js";
export type { AsyncContext } from "./support/async-context.js";
export { HttpError, isOwnFault, RouteDefinitionError, usageError } from "./support/errors.js";
export { guard, guardListeners, guardQuestion } from "./support/guard.js";
export { jsonLogger } from "./support/json-logger.js";
export { pointerKeys } from "./support/json-pointer.js";
export type { Logger } from "./support/logger.js";
export { memoize } from "./support/memoize.js";
export type { HostTypes, Native, PlatformTypes, RequestHeaders } from "./support/native.js";
export { ANYTHING, badOption, checkOptions, FLAG, type OptionRule } from "./support/options.js";
export { andThen, ignoreRejection, isThenable, type MaybePromise } from "./support/promises.js";
export { childLogger, errorReporter, type LogOwner, safeLog } from "./support/safe-log.js";
export { isJsonSchema, isSchema, type JsonSchema, type RequestPart } from "./support/schema.js";
export { attempt, copyError, toError, toWritableError } from "./support/thrown.js";
export { type Fields, hasMethod, isObjectLike, isPlainObject, show, toList } from "./support/values.js";
export { looseName } from "./support/words.js";
export { checkUrlLength } from "./url/checks.js";
export { parseAuthority } from "./url/host.js";
export type { Query } from "./url/query.js";
export { countSegments, lengthOfSegments, movePrefix, splitUrl } from "./url/split.js";
export type { DetailedIssue, JsonSchemaCompiler } from "./validation/json-schema-compiler.js";
export { bodyValidator, type PartValidator } from "./validation/parts.js";
