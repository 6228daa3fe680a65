// The early search of turnout's routes. It runs inside find-my-way, before any hook, and cannot wait. So it runs no
// user code: a route with a constraint function counts as one that may match, and dispatch decides later.
import type { IncomingHttpHeaders } from "node:http";
import {
  type AdapterSettings,
  acceptsOverride,
  allowedVerbs,
  type Check,
  checkUrlLength,
  hasForm,
  isSchema,
  type MatchVisitor,
  OVERRIDE_VERBS,
  overrideIn,
  type Params,
  type RouteMatch,
  rootMountPoint,
  search,
} from "#core";
import { directAuthority, directProtocol } from "#host";
import { type Lookup, mayHaveBody } from "./lookup.js";
import type { ClientInfo } from "./registration.js";

/** Fills in the lookup, and picks the wildcard route for the request. */
export function searchRoutes(lookup: Lookup): void {
  new RouteSearch(lookup).run();
  lookup.route = lookup.registration.wildcardFor(lookup.keepsBodyUnread);
}

/** Takes the params of a prefix such as `/:org` from find-my-way's, and searches again, since constraints may use them. */
export function setPrefixParams(lookup: Lookup, params: unknown): void {
  if (!lookup.registration.hasPrefixParams || lookup.baseParams) return;
  const { "*": _, ...baseParams } = params as Params;
  lookup.baseParams = baseParams;
  new RouteSearch(lookup).run();
}

/** Searches again if `trustProxy` could not be applied the first time, so that no forged header picks what hooks see. */
export function applyTrust(lookup: Lookup, request: ClientInfo): void {
  if (lookup.needsTrust) new RouteSearch(lookup, request).run();
  lookup.needsTrust = false;
  if (lookup.registration.requestPrototype) return;
  // Later searches borrow this request's getters, provided that those give the same answers on a stand-in.
  const prototype = Object.getPrototypeOf(request);
  try {
    const { host, protocol, ip } = standInFor(lookup, prototype);
    if (host === request.host && protocol === request.protocol && ip === request.ip)
      lookup.registration.requestPrototype = prototype;
  } catch {
    // They need a real request, so every forwarded request is searched twice.
  }
}

/** Enough of a Fastify request to read `host`, `protocol` and `ip` from, before Fastify has built the real one. */
function standInFor({ req }: Lookup, requestPrototype: ClientInfo): ClientInfo {
  return Object.create(requestPrototype, { raw: { value: req } });
}

/** To core's `search`, this is both the request and the visitor that is offered each matching route. */
class RouteSearch implements MatchVisitor<true> {
  readonly settings: AdapterSettings;
  readonly base: string;
  readonly url: string;
  readonly baseParams: Params | undefined;
  readonly native = undefined;
  readonly incoming = this;
  /** The verb that is being searched for. */
  method: string;
  readonly #lookup: Lookup;
  #client: ClientInfo | undefined;
  /** A route with no skipped constraint has matched, so later ones run only after a `pass`. */
  #hasSureMatch = false;
  /** If no route fits the client's User-Agent, the search is repeated without it, since a hook may replace it. */
  #userAgent: "unused" | "tested" | "skipped" = "unused";

  constructor(lookup: Lookup, client?: ClientInfo) {
    this.settings = lookup.registration.settings;
    this.base = lookup.base;
    this.url = lookup.url;
    this.baseParams = lookup.baseParams;
    this.method = lookup.sentMethod;
    this.#lookup = lookup;
    this.#client = client;
  }

  get wholeUrl(): string {
    return this.base + this.url;
  }

  get headers(): IncomingHttpHeaders {
    return this.#lookup.req.headers;
  }

  get authority(): string {
    return this.#client?.host ?? directAuthority(this.#lookup.req);
  }

  get protocol(): string {
    return this.#client?.protocol ?? directProtocol(this.#lookup.req);
  }

  get ip(): string {
    return this.#client?.ip ?? this.#lookup.req.socket.remoteAddress ?? "";
  }

  run(): void {
    const lookup = this.#lookup;
    lookup.match = undefined;
    lookup.hasLateChecks = this.#hasSureMatch = lookup.keepsBodyUnread = false;
    lookup.candidates = 0;
    try {
      checkUrlLength(this.base.length + this.url.length, this.settings.table.settings.maxUrlLength);
      if (this.settings.methodOverride && lookup.sentMethod === "POST") this.#searchWithOverride();
      else this.#searchAs(lookup.sentMethod);
      if (!lookup.match && this.#userAgent === "tested") {
        this.#userAgent = "skipped";
        this.run();
      }
      // turnout also wants a request that it will answer with 405. No promise comes back, as `adapt` drops user code.
      lookup.isWanted ||= (allowedVerbs(this) as string[]).length > 0;
    } catch {
      // A throw here would be uncaught. Dispatch meets the same error, where Fastify can handle it.
      lookup.isWanted = true;
      lookup.isCertain = false;
    }
    lookup.method = this.method;
  }

  /** Until `trustProxy` can be applied, the hostname may be the Host header or any that is forwarded. */
  possibleAuthorities(): readonly string[] {
    this.#lookup.isCertain = false;
    if (this.#knowsClient()) return [this.authority];
    const forwarded = String(this.headers["x-forwarded-host"] ?? "");
    return [this.authority, forwarded, ...forwarded.split(",").map((host) => host.trim())];
  }

  /** Keeps those of a route's constraints that can be tested this early. */
  adapt(checks: readonly Check[]): readonly Check[] {
    if (checks.length === 0) return checks;
    const knowsClient = this.#knowsClient();
    const testable = checks.filter(({ key, constraint }) => {
      if (key === "userAgent" && this.#userAgent === "skipped") return false;
      if (key === "userAgent") this.#userAgent = "tested";
      const isUserCode =
        key === undefined || typeof constraint.declared === "function" || isSchema(constraint.declared);
      const isOnRequest = "key" in constraint;
      return !isUserCode && (knowsClient || !isOnRequest);
    });
    if (this.#hasSureMatch) return testable;
    this.#lookup.isCertain = false;
    this.#lookup.hasLateChecks ||= testable.length < checks.length;
    return testable;
  }

  /** Records a route that may match. `true` ends the search. */
  take(match: RouteMatch): true | undefined {
    const lookup = this.#lookup;
    const { registration } = lookup;
    if (!this.settings.controllers.canAnswer(match)) {
      lookup.isCertain = false;
      return undefined;
    }
    if (!lookup.match) {
      lookup.isWanted = true;
      lookup.match = match;
      lookup.matchedMethod = this.method;
    }
    // A form's `_method` could ask for this verb. That matters unless both this and the first match are mounted apps.
    const isFormVerb = this.method !== lookup.sentMethod && !lookup.isMethodGuessed;
    lookup.awaitsForm ||= isFormVerb && !(isApp(match) && isApp(lookup.match));
    if (!this.#hasSureMatch) {
      lookup.keepsBodyUnread = isApp(match);
      this.#hasSureMatch = lookup.keepsBodyUnread || !lookup.hasLateChecks;
    }
    if (!registration.hasCustomRoutes || !mayHaveBody(lookup)) return this.#hasSureMatch || undefined;
    // The body may be needed again after a reroute, so the search goes on to learn how much of it to keep.
    const { bodyLimit } = (registration.exposedRouteOf(match) ?? registration).settings;
    lookup.largestBodyLimit = Math.max(lookup.largestBodyLimit, bodyLimit);
    lookup.candidates++;
    return undefined;
  }

  /** Whether the client's host, protocol and address are known. With `X-Forwarded-*` headers, only Fastify can tell. */
  #knowsClient(): boolean {
    const lookup = this.#lookup;
    if (this.#client || !Object.keys(this.headers).some((name) => name.startsWith("x-forwarded-"))) return true;
    const { requestPrototype } = lookup.registration;
    if (requestPrototype) this.#client = standInFor(lookup, requestPrototype);
    lookup.needsTrust = !requestPrototype;
    return !lookup.needsTrust;
  }

  #searchAs(method: string): void {
    this.method = method;
    search(rootMountPoint(this.settings.table, this), this);
  }

  #searchWithOverride(): void {
    const lookup = this.#lookup;
    const asked = overrideIn(this);
    if (asked) {
      lookup.isMethodGuessed = true;
      lookup.isCertain = false;
      this.#searchAs(asked);
      // A hook may yet remove the override header, so a route for POST counts too.
      if (!lookup.match) this.#searchAs("POST");
      else if (lookup.keepsBodyUnread && !acceptsOverride(this)) this.method = "POST";
      return;
    }
    this.#searchAs("POST");
    if (!hasForm(this.headers)) return;
    // The form is not read yet, so its `_method` may be any of these.
    for (const verb of OVERRIDE_VERBS) this.#searchAs(verb);
    if (lookup.matchedMethod !== "POST") lookup.isCertain = false;
    this.method = "POST";
  }
}

function isApp(match: RouteMatch): boolean {
  return match.route.target.kind === "app";
}
