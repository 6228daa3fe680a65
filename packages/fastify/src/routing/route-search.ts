// The search of a registration's routes, which runs inside find-my-way: before any hook, and without waiting.
// So it runs no user code, and counts a route as possible where a constraint has to be left for later.
import type { IncomingHttpHeaders } from "node:http";
import {
  allowedVerbs,
  type Check,
  checkUrlLength,
  hasForm,
  type IncomingRequest,
  isSchema,
  type MatchVisitor,
  matchPath,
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

/** Searches the routes, and picks the wildcard for the request. */
export function searchRoutes(lookup: Lookup): void {
  const first = matchByPath(lookup);
  if (first) {
    lookup.match = first;
    lookup.isWanted = true;
    if (first.route.target.kind === "app") lookup.keepsBodyUnread = true;
  } else {
    new RouteSearch(lookup).run();
  }
  lookup.route = lookup.registration.wildcardFor(lookup.keepsBodyUnread);
}

/** The first match, where the path alone decides it. `undefined` leaves the request to the full search. */
function matchByPath(lookup: Lookup): RouteMatch | undefined {
  const { settings, hasCustomRoutes } = lookup.registration;
  const { table } = settings;
  // Where a body may go on to another route, those after the first count too.
  if ((settings.methodOverride || hasCustomRoutes) && mayHaveBody(lookup)) return undefined;
  if (lookup.base.length + lookup.url.length > table.settings.maxUrlLength) return undefined;
  try {
    const match = matchPath(table, lookup);
    return match && settings.controllers.canAnswer(match) ? match : undefined;
  } catch {
    // A throw here would be uncaught, and finding an action may run an export's getter. The full search meets it too.
    return undefined;
  }
}

/** Takes the prefix's params from those of the wildcard route. */
export function setPrefixParams(lookup: Lookup, params: unknown): void {
  if (!lookup.registration.hasPrefixParams || lookup.baseParams) return;
  const { "*": _, ...baseParams } = params as Params;
  lookup.baseParams = baseParams;
  new RouteSearch(lookup).run();
}

/** Searches again if forwarded headers were met, so that no client's header picks what hooks see. */
export function applyTrust(lookup: Lookup, request: ClientInfo): void {
  lookup.registration.requestPrototype ??= Object.getPrototypeOf(request);
  if (!lookup.needsTrust) return;
  lookup.needsTrust = false;
  new RouteSearch(lookup, request).run();
}

class RouteSearch implements IncomingRequest, MatchVisitor<true> {
  readonly base: string;
  readonly url: string;
  readonly baseParams: Params | undefined;
  readonly native = undefined;
  method: string;
  readonly #lookup: Lookup;
  #peer: ClientInfo | undefined;
  /** A route with no late checks has been found, so later ones run only after a `pass`. */
  #hasSureMatch = false;
  /** Where no route fits the client's User-Agent, one may still fit what a hook puts in its place. */
  #userAgent: "unused" | "tested" | "late" = "unused";

  constructor(lookup: Lookup, peer?: ClientInfo) {
    this.base = lookup.base;
    this.url = lookup.url;
    this.baseParams = lookup.baseParams;
    this.method = lookup.sentMethod;
    this.#lookup = lookup;
    this.#peer = peer;
  }

  get incoming(): IncomingRequest {
    return this;
  }

  get wholeUrl(): string {
    return this.base + this.url;
  }

  get headers(): IncomingHttpHeaders {
    return this.#lookup.req.headers;
  }

  get authority(): string {
    return this.#peer?.host ?? directAuthority(this.#lookup.req);
  }

  get protocol(): string {
    return this.#peer?.protocol ?? directProtocol(this.#lookup.req);
  }

  get ip(): string {
    return this.#peer?.ip ?? this.#lookup.req.socket.remoteAddress ?? "";
  }

  run(): void {
    this.#search();
    this.#lookup.method = this.method;
  }

  possibleAuthorities(): readonly string[] {
    this.#lookup.isCertain = false;
    if (this.#knowsPeer()) return [this.authority];
    const forwarded = String(this.headers["x-forwarded-host"] ?? "");
    return [this.authority, forwarded, ...forwarded.split(",").map((host) => host.trim())];
  }

  adapt(checks: readonly Check[]): readonly Check[] {
    const knowsPeer = this.#knowsPeer();
    const now = checks.filter(({ key, constraint }) => {
      if (key === "userAgent" && this.#userAgent === "late") return false;
      if (key === "userAgent") this.#userAgent = "tested";
      const isUserCode =
        key === undefined || typeof constraint.declared === "function" || isSchema(constraint.declared);
      return !isUserCode && (knowsPeer || !("key" in constraint));
    });
    if (this.#hasSureMatch) return now;
    this.#lookup.isCertain = false;
    this.#lookup.hasLateChecks ||= now.length < checks.length;
    return now;
  }

  take(match: RouteMatch): true | undefined {
    const lookup = this.#lookup;
    const { registration } = lookup;
    if (!registration.settings.controllers.canAnswer(match)) {
      lookup.isCertain = false;
      return undefined;
    }
    if (!lookup.match) {
      lookup.isWanted = true;
      lookup.match = match;
      lookup.matchedMethod = this.method;
    }
    if (!this.#hasSureMatch) {
      lookup.keepsBodyUnread = match.route.target.kind === "app";
      this.#hasSureMatch = lookup.keepsBodyUnread || !lookup.hasLateChecks;
    }
    if (!registration.hasCustomRoutes || !mayHaveBody(lookup)) return this.#hasSureMatch || undefined;
    const { bodyLimit } = (registration.exposedRouteOf(match) ?? registration).settings;
    lookup.largestBodyLimit = Math.max(lookup.largestBodyLimit, bodyLimit);
    lookup.candidates++;
    return undefined;
  }

  #knowsPeer(): boolean {
    const lookup = this.#lookup;
    if (this.#peer || !Object.keys(this.headers).some((name) => name.startsWith("x-forwarded-"))) return true;
    const { requestPrototype } = lookup.registration;
    if (requestPrototype) this.#peer = Object.create(requestPrototype, { raw: { value: lookup.req } });
    lookup.needsTrust = !requestPrototype;
    return !lookup.needsTrust;
  }

  #search(): void {
    const lookup = this.#lookup;
    const { table, controllers, methodNotAllowed, methodOverride } = lookup.registration.settings;
    lookup.match = undefined;
    this.method = lookup.sentMethod;
    lookup.hasLateChecks = this.#hasSureMatch = lookup.keepsBodyUnread = false;
    lookup.candidates = 0;
    try {
      checkUrlLength(this.base.length + this.url.length, table.settings.maxUrlLength);
      if (methodOverride && this.method === "POST") this.#searchWithOverride();
      else search(rootMountPoint(table, this), this);
      if (!lookup.match && this.#userAgent === "tested") {
        this.#userAgent = "late";
        this.#search();
      } else if (!lookup.isWanted && methodNotAllowed) {
        const verbs = allowedVerbs(
          table,
          this,
          controllers,
          this.adapt.bind(this),
          this.possibleAuthorities.bind(this),
        );
        lookup.isWanted = (verbs as string[]).length > 0;
      }
    } catch {
      // A throw here would be uncaught. Dispatch meets the same error, where Fastify can handle it.
      lookup.isWanted = true;
      lookup.isCertain = false;
    }
  }

  #searchWithOverride(): void {
    const lookup = this.#lookup;
    const root = rootMountPoint(lookup.registration.settings.table, this);
    const asked = overrideIn(this);
    if (asked) {
      this.method = asked;
      lookup.isMethodGuessed = true;
      lookup.isCertain = false;
    }
    search(root, this);
    if (asked) {
      // A request that only a mounted app could take stays as it was sent.
      if (!lookup.match || (lookup.keepsBodyUnread && !this.#anyVerbHasRoute())) this.method = "POST";
      if (!lookup.match) search(root, this);
    } else if (hasForm(this.headers)) {
      for (const verb of OVERRIDE_VERBS) this.#searchForForm(verb);
      this.method = "POST";
    }
  }

  #searchForForm(verb: string): void {
    const lookup = this.#lookup;
    const { controllers } = lookup.registration.settings;
    this.method = verb;
    this.#searchAs(verb, (match) => {
      if (controllers.canAnswer(match) && (isRoute(match) || isRoute(lookup.match))) lookup.awaitsForm = true;
      return this.take(match);
    });
    if (lookup.matchedMethod !== "POST") lookup.isCertain = false;
  }

  /** Dispatch's rule for whether an override counts. */
  #anyVerbHasRoute(): boolean {
    const { controllers } = this.#lookup.registration.settings;
    const take = (match: RouteMatch): RouteMatch | undefined => (controllers.canAnswer(match) ? match : undefined);
    return ["POST", ...OVERRIDE_VERBS].some((verb) => isRoute(this.#searchAs(verb, take)));
  }

  /** Gives no promise, since `adapt` leaves out the user's code. */
  #searchAs<T>(method: string, take: (match: RouteMatch) => T | undefined): T | undefined {
    const root = rootMountPoint(this.#lookup.registration.settings.table, this);
    const [adapt, possibleAuthorities] = [this.adapt.bind(this), this.possibleAuthorities.bind(this)];
    return search(root, { incoming: this, method, take, adapt, possibleAuthorities }) as T | undefined;
  }
}

/** As opposed to a mounted app. */
function isRoute(match: RouteMatch | undefined): boolean {
  return match !== undefined && match.route.target.kind !== "app";
}
