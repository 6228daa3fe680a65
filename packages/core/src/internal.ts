// What the other packages of this workspace import as "#core". Users cannot reach it.
export { ByteBuffer } from "./body/byte-buffer.js";
export { bodyKindOf, hasForm } from "./body/content-type.js";
export { bodyToKeep } from "./body/files.js";
export { type BodyRules, parseBytes } from "./body/parse.js";
export { bodyTooLarge, checkBodyHeaders, collectBytes, type Inflate, incompleteBody, parseBody } from "./body/read.js";
export type { AnswerKind, Endpoint } from "./client/endpoint.js";
export { CALL_OPTIONS } from "./client/url.js";
export { REQUEST_KEYS } from "./constraints/request.js";
export type { RouteRequest } from "./constraints/route-request.js";
export type { SegmentConstraint } from "./constraints/segment.js";
export { describeConstraint, isRange, listedValues } from "./constraints/value.js";
export type { Context, Handler } from "./context/context.js";
export { matchOf } from "./context/context-internals.js";
export type { LoadOptions } from "./controllers/load.js";
export { ControllerMap, type Controllers, type MissingAction } from "./controllers/map.js";
export { type AdapterOptions, DEV_PAGES, readSettings } from "./dispatch/adapter-options.js";
export { dispatch, type Endings } from "./dispatch/dispatcher.js";
export { answerError, answerNotFound, CONTENT_HEADERS, logFieldsOf } from "./dispatch/fallback.js";
export { acceptsOverride, OVERRIDE_VERBS, overrideIn, overrideMethod } from "./dispatch/method-override.js";
export { socketTables } from "./dispatch/socket-tables.js";
export { draw } from "./dsl/draw.js";
export { OPTION_NAMES } from "./dsl/options.js";
export { classNameOf } from "./dsl/targets.js";
export { bodyRulesOf, limitsOf } from "./exchange/body-rules.js";
export { type Admission, Exchange, type Location } from "./exchange/exchange.js";
export { Lifecycle, type Outcome } from "./exchange/lifecycle.js";
export { forbidsContent, type ResponseHeaders, ResponseWriter, type WriterOwner } from "./exchange/response-writer.js";
export type { AdapterSettings, DevPages } from "./exchange/settings.js";
export type { State } from "./exchange/state.js";
export { linkByAction } from "./helpers/generate.js";
export { ORIGIN_OPTIONS } from "./helpers/origin.js";
export type { LinkPlan, Segment } from "./helpers/plan.js";
export { preparePlan, presetFor, segmentsOf } from "./helpers/prepare.js";
export { isAbsent, isOptions, toText } from "./helpers/values.js";
export { candidateFor, compile, fit, keysOf, routesFor, type Step } from "./matcher/analysis.js";
export type { Params } from "./pattern/params.js";
export {
  type CapturePart,
  capturesOf,
  FORMAT_GROUP,
  FORMAT_SUFFIX,
  namesOf,
  type Part,
  type TextPart,
} from "./pattern/parse.js";
export { valuePatternOf } from "./pattern/value-pattern.js";
export { variantsOf } from "./pattern/variants.js";
export { allowedVerbs, firstMatch, namedVerbs } from "./recognition/allowed-verbs.js";
export { type Check, checksOf } from "./recognition/checks.js";
export {
  createMatch,
  joinMounted,
  type MountPoint,
  patternOf,
  type RouteMatch,
  rootMountPoint,
  splitAtMount,
} from "./recognition/match.js";
export { findMatch, findMatchSync } from "./recognition/recognize.js";
export { DescribedRequest, type IncomingRequest, type RequestDetails, RequestView } from "./recognition/request.js";
export { type MatchVisitor, matchPath, search } from "./recognition/search.js";
export { type Chunks, readChunks } from "./reply/chunks.js";
export { mayHoldBigint, toJsonText } from "./reply/json-text.js";
export {
  createReply,
  type HeaderValue,
  HTML_TYPE,
  JSON_TYPE,
  type Reply,
  type StreamSource,
  TEXT_TYPE,
} from "./reply/reply.js";
export { pass, toReply } from "./reply/result.js";
export { sendableError } from "./reply/sendable-error.js";
export { isWebStream, iterate } from "./reply/streams.js";
export { type Contract, contractOf, mayNotFind, usesJsonSchema } from "./route/contract.js";
export {
  FASTIFY_HOOKS,
  FASTIFY_OPTION_NAMES,
  FASTIFY_SCHEMA_PARTS,
  type FastifyRouteOptions,
  mergeFastifyOptions,
} from "./route/fastify.js";
export { findFilterProblems } from "./route/filter-names.js";
export { type Limits, mergeLimits } from "./route/limits.js";
export { mergeOpenApi, type OpenApiOptions } from "./route/openapi.js";
export { provisionOf } from "./route/provision.js";
export type { RouteRecord } from "./route/record.js";
export { type Responses, schemaFor, successKeysOf } from "./route/responses.js";
export {
  type ActionFilter,
  type AppKind,
  type AppTarget,
  type DirectHelper,
  describeRoute,
  type HandlerTarget,
  type NativeStep,
  PLAIN_PARAM,
  type Route,
  type RouteTable,
  type Settings,
  type UseEntry,
  type UseStep,
  valuePatternFor,
} from "./route/route.js";
export { helperNamesOf, tableOf, withMounted } from "./route/table.js";
export { TARGET } from "./route/target.js";
export type { RouteSet } from "./route-set.js";
export type { SchemaResult, Validate } from "./schemas/issues.js";
export { type Definition, definitionOf, shapeOf, typeNameOf, zodVersionOf } from "./schemas/zod-tree.js";
export type { AsyncContext } from "./support/async-context.js";
export { formatSource, HttpError, isOwnFault, RouteDefinitionError, usageError } from "./support/errors.js";
export { guard, guardListeners, guardQuestion } from "./support/guard.js";
export { jsonLogger } from "./support/json-logger.js";
export type { Logger } from "./support/logger.js";
export { memoize } from "./support/memoize.js";
export type { HostTypes, Native, PlatformTypes, RequestHeaders } from "./support/native.js";
export { ANYTHING, badOption, checkOptions, FLAG, type OptionRule } from "./support/options.js";
export { andThen, ignoreRejection, isThenable, type MaybePromise } from "./support/promises.js";
export { childLogger, errorReporter, type LogOwner, safeLog } from "./support/safe-log.js";
export { isJsonSchema, isSchema, type JsonSchema, type RequestPart, type Schema } from "./support/schema.js";
export { didYouMean, nearest } from "./support/suggest.js";
export { attempt, copyError, toError, toWritableError } from "./support/thrown.js";
export { type Fields, hasMethod, isObjectLike, isPlainObject, own, show, toList } from "./support/values.js";
export { actionKey, camelCase, looseName } from "./support/words.js";
export { checkUrlLength } from "./url/checks.js";
export { parseAuthority } from "./url/host.js";
export { normalizePath, tidySlashes } from "./url/normalize.js";
export type { Query } from "./url/query.js";
export { countSegments, lengthOfSegments, movePrefix, splitUrl } from "./url/split.js";
export { alternativesOf, mayHold, takesEmptyText } from "./validation/fit.js";
export { isOptionalSchema } from "./validation/input.js";
export type { DetailedIssue, JsonSchemaCompiler } from "./validation/json-schema-compiler.js";
export { type Inexpressible, isEffectFile, kindOfInexpressible } from "./validation/outline/json-schema.js";
export { type Outline, outlineOf } from "./validation/outline.js";
export { bodyValidator, isFileSchema, type PartValidator } from "./validation/parts.js";
