import type { IncomingHttpHeaders } from "node:http";
import type { Readable } from "node:stream";
import {
  allowedVerbs,
  type Check,
  checkUrlLength,
  hasForm,
  type IncomingRequest,
  isSchema,
  type Location,
  type MatchVisitor,
  OVERRIDE_VERBS,
  overrideIn,
  type Params,
  type RouteMatch,
  rootMountPoint,
  type State,
  search,
} from "#core";
import { directAuthority, directProtocol, type NodeRequest } from "#host";
import type { FastifyRoute, Peer, Registration } from "./registration.js";

export const LOOKUP: unique symbol = Symbol("turnout.lookup");

export type RoutedRequest = NodeRequest & { [LOOKUP]?: Lookup | undefined };

/** What a request keeps when Fastify routes it again. */
export interface History {
  readonly passed: RouteMatch[];
  /** The registrations in which no route answered it. */
  readonly declined: Registration[];
  state: State | undefined;
  reroutes: number;
}

/**
 * What one registration makes of a request, decided inside find-my-way: before any hook, and without waiting.
 * So it runs no user code, and counts a route as possible where a constraint has to be left for later.
 */
export class Lookup implements IncomingRequest, Location, MatchVisitor<true> {
  readonly registration: Registration;
  readonly req: RoutedRequest;
  readonly base: string;
  readonly url: string;
  readonly native = undefined;
  readonly sentMethod: string;
  baseParams: Params | undefined;
  /** The verb that hooks see. */
  method: string;
  /** `method` is from an override that dispatch has yet to check, since hooks may change the headers. */
  isMethodGuessed = false;
  /** The route that hooks and logs are shown: the likeliest at first, and then the one that runs. */
  match: RouteMatch | undefined;
  /** The verb that `match` was found for. */
  matchedMethod: string;
  /** The Fastify route that the request enters. */
  route: FastifyRoute;
  wanted = false;
  /** No constraint or override was involved in `match`, so dispatch can start from it. */
  isCertain = true;
  /** `match` may yet fail a constraint that is user code. */
  hasLateChecks = false;
  /** A `_method` in the body may send the request to another route. */
  awaitsForm = false;
  /** How many routes may get the request, and the most that one of them reads. Counted only if it may be rerouted. */
  candidates = 0;
  largestBodyLimit = 0;
  history: History | undefined;
  /** The pattern that the request's logger was made with. */
  loggedPattern: string | undefined;
  /** The stream that turnout's parser was given, and what came of reading it. */
  payload: Readable | undefined;
  parsed: { readonly value?: unknown; readonly error?: unknown } | undefined;
  #keepsBodyUnread = false;
  /** A route with no late checks has been found, so later ones run only after a `pass`. */
  #hasSureMatch = false;
  /** Forwarded headers were met before the app's trust setting was known. */
  #needsTrust = false;
  #peer: Peer | undefined;
  /** Where no route fits the client's User-Agent, one may still fit what a hook puts in its place. */
  #userAgent: "unused" | "tested" | "late" = "unused";

  constructor(registration: Registration, req: RoutedRequest, location: Location, sentMethod: string) {
    this.registration = registration;
    this.req = req;
    this.base = location.base;
    this.url = location.url;
    this.baseParams = location.baseParams;
    this.method = this.matchedMethod = this.sentMethod = sentMethod;
    this.route = registration.wildcard;
  }

  get incoming(): IncomingRequest {
    return this;
  }

  get wholeUrl(): string {
    return this.base + this.url;
  }

  get headers(): IncomingHttpHeaders {
    return this.req.headers;
  }

  get authority(): string {
    return this.#peer?.host ?? directAuthority(this.req);
  }

  get protocol(): string {
    return this.#peer?.protocol ?? directProtocol(this.req);
  }

  get ip(): string {
    return this.#peer?.ip ?? this.req.socket.remoteAddress ?? "";
  }

  /** The likeliest route's own Fastify route, unless that would parse a body that a mounted app may need. */
  get exposedRoute(): FastifyRoute | undefined {
    const own = this.match && this.registration.exposedRouteOf(this.match);
    const losesBody = this.#keepsBodyUnread && !own?.keepsBodyUnread && this.#mayHaveBody;
    return losesBody && !own?.isCustom ? undefined : own;
  }

  get #mayHaveBody(): boolean {
    return this.sentMethod !== "GET" && this.sentMethod !== "HEAD";
  }

  ensureHistory(): History {
    this.history ??= { passed: [], declined: [], state: undefined, reroutes: 0 };
    return this.history;
  }

  /** Searches the routes, and picks the wildcard for the request. */
  run(): void {
    this.#search();
    this.route = this.registration.wildcardFor(this.#keepsBodyUnread);
  }

  /** Takes the prefix's params from those of the wildcard route. */
  setPrefixParams(params: unknown): void {
    if (this.baseParams || !this.registration.prefix.includes(":")) return;
    const { "*": _, ...baseParams } = params as Params;
    this.baseParams = baseParams;
    this.#search();
  }

  /** Searches again if forwarded headers were met, so that no client's header picks what hooks see. */
  applyTrust(request: Peer): void {
    this.registration.requestPrototype ??= Object.getPrototypeOf(request);
    if (!this.#needsTrust) return;
    this.#peer = request;
    this.#needsTrust = false;
    this.#search();
  }

  possibleAuthorities(): readonly string[] {
    this.isCertain = false;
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
    this.isCertain = false;
    this.hasLateChecks ||= now.length < checks.length;
    return now;
  }

  take(match: RouteMatch): true | undefined {
    const { registration } = this;
    if (!registration.settings.controllers.canAnswer(match)) {
      this.isCertain = false;
      return undefined;
    }
    if (!this.match) {
      this.wanted = true;
      this.match = match;
      this.matchedMethod = this.method;
    }
    if (!this.#hasSureMatch) {
      this.#keepsBodyUnread = match.route.target.kind === "app";
      this.#hasSureMatch = this.#keepsBodyUnread || !this.hasLateChecks;
    }
    if (!registration.hasCustomRoutes || !this.#mayHaveBody) return this.#hasSureMatch || undefined;
    const { bodyLimit } = (registration.exposedRouteOf(match) ?? registration).settings;
    this.largestBodyLimit = Math.max(this.largestBodyLimit, bodyLimit);
    this.candidates++;
    return undefined;
  }

  #knowsPeer(): boolean {
    if (this.#peer || !Object.keys(this.headers).some((name) => name.startsWith("x-forwarded-"))) return true;
    const { requestPrototype } = this.registration;
    if (requestPrototype) this.#peer = Object.create(requestPrototype, { raw: { value: this.req } });
    this.#needsTrust = !requestPrototype;
    return !this.#needsTrust;
  }

  #search(): void {
    const { table, controllers, methodNotAllowed, methodOverride } = this.registration.settings;
    this.match = undefined;
    this.method = this.sentMethod;
    this.hasLateChecks = this.#hasSureMatch = this.#keepsBodyUnread = false;
    this.candidates = 0;
    try {
      checkUrlLength(this.base.length + this.url.length, table.settings.maxUrlLength);
      if (methodOverride && this.method === "POST") this.#searchWithOverride();
      else search(rootMountPoint(table, this), this);
      if (!this.match && this.#userAgent === "tested") {
        this.#userAgent = "late";
        this.#search();
      } else if (!this.wanted && methodNotAllowed) {
        const verbs = allowedVerbs(
          table,
          this,
          controllers,
          this.adapt.bind(this),
          this.possibleAuthorities.bind(this),
        );
        this.wanted = (verbs as string[]).length > 0;
      }
    } catch {
      // A throw here would be uncaught. Dispatch meets the same error, where Fastify can handle it.
      this.wanted = true;
      this.isCertain = false;
    }
  }

  #searchWithOverride(): void {
    const root = rootMountPoint(this.registration.settings.table, this);
    const asked = overrideIn(this);
    if (asked) {
      this.method = asked;
      this.isMethodGuessed = true;
      this.isCertain = false;
    }
    search(root, this);
    if (asked) {
      // A request that only a mounted app could take stays as it was sent.
      if (!this.match || (this.#keepsBodyUnread && !this.#anyVerbHasRoute())) this.method = "POST";
      if (!this.match) search(root, this);
    } else if (hasForm(this.headers)) {
      for (const verb of OVERRIDE_VERBS) this.#searchForForm(verb);
      this.method = "POST";
    }
  }

  #searchForForm(verb: string): void {
    const { controllers } = this.registration.settings;
    this.method = verb;
    this.#searchAs(verb, (match) => {
      if (controllers.canAnswer(match) && (isRoute(match) || isRoute(this.match))) this.awaitsForm = true;
      return this.take(match);
    });
    if (this.matchedMethod !== "POST") this.isCertain = false;
  }

  /** Dispatch's rule for whether an override counts. */
  #anyVerbHasRoute(): boolean {
    const { controllers } = this.registration.settings;
    const take = (match: RouteMatch): RouteMatch | undefined => (controllers.canAnswer(match) ? match : undefined);
    return ["POST", ...OVERRIDE_VERBS].some((verb) => isRoute(this.#searchAs(verb, take)));
  }

  /** Gives no promise, since `adapt` leaves out the user's code. */
  #searchAs<T>(method: string, take: (match: RouteMatch) => T | undefined): T | undefined {
    const root = rootMountPoint(this.registration.settings.table, this);
    const [adapt, possibleAuthorities] = [this.adapt.bind(this), this.possibleAuthorities.bind(this)];
    return search(root, { incoming: this, method, take, adapt, possibleAuthorities }) as T | undefined;
  }
}

/** As opposed to a mounted app. */
function isRoute(match: RouteMatch | undefined): boolean {
  return match !== undefined && match.route.target.kind !== "app";
}
