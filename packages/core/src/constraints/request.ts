import { RouteDefinitionError } from "../support/errors.js";
import type { MaybePromise } from "../support/promises.js";
import { hasMethod, show } from "../support/values.js";
import { bareProtocol } from "../url/host.js";
import type { RouteRequest } from "./route-request.js";
import { listedValues, type ValueTest, valueTest } from "./value.js";

export const HOST_KEYS = ["host", "domain", "subdomain"] as const;
export const REQUEST_KEYS = [...HOST_KEYS, "port", "protocol", "ip", "userAgent"] as const;

export type HostKey = (typeof HOST_KEYS)[number];
export type RequestKey = (typeof REQUEST_KEYS)[number];

/** A constraint on one property of the request. */
export interface RequestCondition {
  readonly key: RequestKey;
  readonly declared: unknown;
  readonly test: ValueTest;
  /** Every value that passes, where a host, domain or subdomain is given as a string or a list. */
  readonly values: readonly string[] | undefined;
}

/** A constraint on the request as a whole. */
export interface RequestRule {
  readonly declared: unknown;
  readonly test: (request: RouteRequest) => MaybePromise<unknown>;
}

export function isRequestKey(key: string): key is RequestKey {
  return (REQUEST_KEYS as readonly string[]).includes(key);
}

const RULE = "a function of the request";
const RAILS_KEYS = new Map(
  Object.entries({
    remoteip: "ip",
    remoteaddr: "ip",
    useragent: "userAgent",
    scheme: "protocol",
    method: "via",
    requestmethod: "via",
    referer: RULE,
    referrer: RULE,
    querystring: RULE,
    originalurl: RULE,
    fullpath: RULE,
  }),
);

/**
 * Throws for a request property that Rails can test and turnout cannot. Ignoring it would open the route to everyone.
 */
export function refuseRailsKey(key: string): void {
  const hint = RAILS_KEYS.get(key.replaceAll("_", "").toLowerCase());
  if (hint) throw new RouteDefinitionError("bad_constraint", `There is no constraint "${key}". Use ${hint}.`);
}

export function requestCondition(key: RequestKey, declared: unknown): RequestCondition {
  const test = conditionTest(key, declared);
  const listed = (HOST_KEYS as readonly string[]).includes(key) ? listedValues(asList(declared)) : undefined;
  return { key, declared, test, values: listed?.map((item) => item.toLowerCase()) };
}

export function isRule(value: unknown): boolean {
  return typeof value === "function" || hasMethod(value, "matches");
}

export function requestRule(declared: unknown): RequestRule {
  if (hasMethod(declared, "matches")) return { declared, test: (request) => declared.matches(request) };
  if (typeof declared === "function" && !hasMethod(declared.prototype, "matches")) {
    return { declared, test: (request) => declared(request) };
  }
  throw new RouteDefinitionError(
    "bad_constraint",
    `${show(declared)} is no constraint. Give { name: rule }, a function of the request, or an instance with matches(request).`,
  );
}

function asList(declared: unknown): unknown {
  return typeof declared === "string" || typeof declared === "number" ? [declared] : declared;
}

function conditionTest(key: RequestKey, declared: unknown): ValueTest {
  if (typeof declared === "boolean") return (value) => (value !== "") === declared;
  if (declared instanceof RegExp) {
    // The g and y flags would carry a position from one request to the next.
    const pattern = new RegExp(declared.source, declared.flags.replace(/[gy]/g, ""));
    return (value) => pattern.test(value) || (key === "protocol" && pattern.test(`${value}://`));
  }
  return valueTest(key, asList(declared), (item) => {
    if (key === "protocol") return bareProtocol(item);
    return key === "userAgent" ? item : item.toLowerCase();
  });
}
