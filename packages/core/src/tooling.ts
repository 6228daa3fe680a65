// What only the tools and the command need of core, as "#core/tooling". Users cannot reach it.
export type { AnswerKind, Endpoint } from "./client/endpoint.js";
export { CALL_OPTIONS } from "./client/url.js";
export { REQUEST_KEYS } from "./constraints/request.js";
export type { RouteRequest } from "./constraints/route-request.js";
export type { SegmentConstraint } from "./constraints/segment.js";
export { describeConstraint, isRange, listedValues } from "./constraints/value.js";
export type { Handler } from "./context/context.js";
export { matchOf } from "./context/context-internals.js";
export { ControllerMap, type MissingAction } from "./controllers/map.js";
export { DEV_PAGES } from "./dispatch/adapter-options.js";
export { OPTION_NAMES } from "./dsl/options.js";
export { classNameOf } from "./dsl/targets.js";
export type { DevPages } from "./exchange/settings.js";
export { linkByAction } from "./helpers/generate.js";
export { ORIGIN_OPTIONS } from "./helpers/origin.js";
export type { LinkPlan, Segment } from "./helpers/plan.js";
export { preparePlan, presetFor, segmentsOf } from "./helpers/prepare.js";
export { isAbsent, isOptions, toText } from "./helpers/values.js";
export { candidateFor, compile, fit, keysOf, routesFor, type Step } from "./matcher/analysis.js";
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
export { checksOf } from "./recognition/checks.js";
export { createMatch, type MountPoint, splitAtMount } from "./recognition/match.js";
export { findMatch, findMatchSync } from "./recognition/recognize.js";
export { type RequestDetails, RequestView } from "./recognition/request.js";
export { HTML_TYPE } from "./reply/reply.js";
export { FASTIFY_OPTION_NAMES } from "./route/fastify.js";
export { findFilterProblems } from "./route/filter-names.js";
export { provisionOf } from "./route/provision.js";
export type { RouteRecord } from "./route/record.js";
export { emptyStatusOf, type Responses, schemaFor, successKeysOf } from "./route/responses.js";
export {
  type ActionFilter,
  type DirectHelper,
  PLAIN_PARAM,
  type Settings,
  type UseEntry,
  type UseStep,
  valuePatternFor,
} from "./route/route.js";
export { helperNamesOf } from "./route/table.js";
export { type Definition, definitionOf, shapeOf, typeNameOf, zodVersionOf } from "./schemas/zod-tree.js";
export { formatSource } from "./support/errors.js";
export { isTypeBox, type Schema } from "./support/schema.js";
export { didYouMean, nearest } from "./support/suggest.js";
export { own } from "./support/values.js";
export { actionKey, camelCase } from "./support/words.js";
export { normalizePath, tidySlashes } from "./url/normalize.js";
export { alternativesOf, innerOutlines, mayHold, takesEmptyText } from "./validation/fit.js";
export { isOptionalSchema } from "./validation/input.js";
export { type Inexpressible, isEffectFile, kindOfInexpressible } from "./validation/outline/json-schema.js";
export { type Outline, outlineOf } from "./validation/outline.js";
export { isFileSchema } from "./validation/parts.js";
