import { hasForm } from "../body/content-type.js";
import type { BodyRules } from "../body/parse.js";
import type { Context } from "../context/context.js";
import { bodyRulesOf } from "../exchange/body-rules.js";
import type { Exchange } from "../exchange/exchange.js";
import { firstMatch, type ServedRequest } from "../recognition/allowed-verbs.js";
import type { IncomingRequest } from "../recognition/request.js";
import type { RouteTable } from "../route/route.js";
import { allRoutesOf } from "../route/table.js";
import { memoize } from "../support/memoize.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import type { RequestSchemas } from "../support/schema.js";
import { isPlainObject } from "../support/values.js";
import { parseQuery } from "../url/query.js";
import { queryOf } from "../url/split.js";

const FIELD = "_method";

/** What a POST may become. Never GET, which would dodge checks that are meant for writes. */
export const OVERRIDE_VERBS: readonly string[] = ["PUT", "PATCH", "DELETE"];

/** The verb that a POST asks for in its header or its query. */
export function overrideIn({ headers, url }: Pick<IncomingRequest, "headers" | "url">): string | undefined {
  const byHeader = toVerb(headers["x-http-method-override"]);
  if (byHeader || !url.includes("method")) return byHeader;
  try {
    return toVerb(parseQuery(queryOf(url))[FIELD]);
  } catch {
    // A bad query is refused where it is read, after the guards.
    return undefined;
  }
}

/** Sets the method of a POST to the one that it asks for. */
export function overrideMethod(exchange: Exchange): Promise<void> | undefined {
  const asked = overrideIn(exchange);
  return asked || hasForm(exchange.headers) ? applyOverride(exchange, asked) : undefined;
}

/**
 * Whether an override counts: the first match for POST, or for a verb that it may become, is a route. A request that
 * can only reach a mounted app or the framework's own routes stays as it was sent, with its body unread.
 */
export function acceptsOverride(request: ServedRequest): MaybePromise<boolean> {
  const reachesRoute = (verb: string): MaybePromise<boolean> =>
    andThen(firstMatch(request, verb), (match) => match !== undefined && match.route.target.kind !== "app");
  let accepts = reachesRoute("POST");
  for (const verb of OVERRIDE_VERBS) accepts = andThen(accepts, (isFound) => isFound || reachesRoute(verb));
  return accepts;
}

async function applyOverride(exchange: Exchange, asked: string | undefined): Promise<void> {
  if (await acceptsOverride(exchange)) exchange.method = asked ?? (await overrideInForm(exchange)) ?? "POST";
}

async function overrideInForm(exchange: Exchange): Promise<string | undefined> {
  try {
    const form = await exchange.body(await widestRules(exchange));
    return isPlainObject(form) ? toVerb(form[FIELD]) : undefined;
  } catch (error) {
    // The form could not be parsed, but a POST route may read the raw bytes. That is impossible after a 413 on a body
    // with no Content-Length, which was discarded as it arrived.
    const wasDiscarded = (error as { status?: unknown }).status === 413 && !exchange.headers["content-length"];
    if (wasDiscarded || !(await firstMatch(exchange, "POST"))) throw error;
    return undefined;
  }
}

const hasLimits = memoize((table: RouteTable) => allRoutesOf(table).some((route) => route.limits));

/** The form must be read to tell its route, so it gets the largest limits among the routes that it may be for. */
async function widestRules(exchange: Exchange): Promise<BodyRules | undefined> {
  if (!hasLimits(exchange.settings.table)) return undefined;
  let [limit, maxFields] = [0, 0];
  for (const verb of ["POST", ...OVERRIDE_VERBS]) {
    const match = await firstMatch(exchange, verb);
    const rules = match && bodyRulesOf(exchange.settings, match, exchange.headers);
    limit = Math.max(limit, rules?.limit ?? 0);
    maxFields = Math.max(maxFields, rules?.maxFields ?? 0);
  }
  return { limit, maxFields, isFile: false };
}

/** Of a repeated `_method`, the last counts, so a submit button's value wins over a hidden input's. */
function toVerb(value: unknown): string | undefined {
  const last: unknown = Array.isArray(value) ? value.at(-1) : value;
  const verb = typeof last === "string" ? last.trim().toUpperCase() : "";
  return OVERRIDE_VERBS.find((each) => each === verb);
}

/** Takes `_method` out of what the route's schemas will see, since a strict one would refuse it. */
export function hideMethodField(exchange: Exchange, c: Context, schema: RequestSchemas): Promise<void> | undefined {
  if (schema.query) delete c.query[FIELD];
  if (!schema.body || !hasForm(exchange.headers)) return undefined;
  return Promise.resolve(exchange.body()).then((form) => {
    if (isPlainObject(form)) delete form[FIELD];
  });
}
