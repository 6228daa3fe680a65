// Works out, from the matched route, how a request's body is to be read.
import { bodyKindOf, hasForm } from "../body/content-type.js";
import type { BodyRules } from "../body/parse.js";
import type { RouteMatch } from "../recognition/match.js";
import { type Limits, mergeLimits } from "../route/limits.js";
import { memoize } from "../support/memoize.js";
import type { RequestHeaders } from "../support/native.js";
import { isSchema, type RequestSchemas } from "../support/schema.js";
import { MAX_FIELDS } from "../url/nest.js";
import { alternativesOf } from "../validation/fit.js";
import { outlineOf } from "../validation/outline.js";
import { isFileSchema } from "../validation/parts.js";
import type { AdapterSettings } from "./settings.js";

/** The limits of a match's route, over those of the mounts above it. */
export function limitsOf(match: RouteMatch | undefined): Limits | undefined {
  return match && mergeLimits(limitsOf(match.mountPoint.mount), match.route.limits);
}

export function bodyRulesOf(
  settings: AdapterSettings,
  match: RouteMatch | undefined,
  headers: RequestHeaders,
): BodyRules {
  const limits = limitsOf(match);
  const schema = match?.route.schema;
  const wanted = schema ? filesWantedBy(schema) : "never";
  return {
    limit: limits?.body ?? settings.bodyLimit,
    maxFields: limits?.fields ?? MAX_FIELDS,
    isFile: wanted === "only" ? !hasForm(headers) : wanted === "also" && !bodyKindOf(headers["content-type"]),
  };
}

export function areSameRules(first: BodyRules, second: BodyRules): boolean {
  return first.limit === second.limit && first.maxFields === second.maxFields && first.isFile === second.isFile;
}

/** Whether the body's schema takes only a file, a file among other things, or none. */
const filesWantedBy = memoize(({ body }: RequestSchemas): "only" | "also" | "never" => {
  if (!isSchema(body) || !alternativesOf(outlineOf(body)).some(({ kind }) => kind === "file")) return "never";
  return isFileSchema(body) ? "only" : "also";
});
