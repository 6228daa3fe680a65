import type { IncomingHttpHeaders } from "node:http";
import {
  type AdapterSettings,
  allowedVerbs,
  type Check,
  checkUrlLength,
  type IncomingRequest,
  isSchema,
  type Location,
  type MatchVisitor,
  type RouteMatch,
  rootMountPoint,
  search,
} from "#core";
import { directAuthority, directProtocol, type NodeRequest, pathAndQuery, splitAfter } from "#host";

const LOOKUP: unique symbol = Symbol.for("turnout.fastify.lookup");

type RequestWithLookup = NodeRequest & { [LOOKUP]?: Lookup | undefined };

/** Fastify's request, which knows whether forwarded headers come from a trusted proxy. */
interface Peer {
  readonly host: string;
  readonly protocol: string;
  readonly ip: string;
}

/** One registration of the plugin. */
export interface Registration {
  readonly settings: AdapterSettings;
  readonly prefix: string;
  readonly prefixSegments: number;
  /** Whether the app has a route of its own on the bare prefix, where find-my-way would prefer the plugin's. */
  hasNativeRoot(method: string): boolean;
  /** The requests that it has handed back to Fastify's router. */
  readonly declined: WeakSet<NodeRequest>;
}

/**
 * Whether a registration wants a request, decided inside find-my-way: before any hook, and without waiting.
 * So it runs no user code, and counts a route as possible where a constraint has to be left for later.
 */
export class Lookup implements IncomingRequest, Location, MatchVisitor<true> {
  readonly registration: Registration;
  readonly method: string;
  readonly base: string;
  readonly url: string;
  readonly native = undefined;
  wanted = false;
  /** A mounted app may get the request, so no parser may read its body. */
  keepsBodyUnread = false;
  /** The route that hooks and logs are shown: the likeliest at first, and then the one that runs. */
  match: RouteMatch | undefined;
  /** No constraint had a say in `match`, so dispatch can start from it. */
  isCertain = true;
  /** The pattern that the logger of the request was made with. */
  loggedPattern: string | undefined;
  #leftForLater = false;
  /** A constraint on the host, port, protocol or address was skipped, for want of the app's trust setting. */
  #needsTrust = false;
  #trusted: Peer | undefined;
  readonly #req: NodeRequest;

  constructor(registration: Registration, req: NodeRequest) {
    const target = pathAndQuery(req.url ?? "/");
    const { base, url } = splitAfter(target ?? "", registration.prefixSegments, req.baseUrl);
    this.registration = registration;
    this.method = req.method ?? "GET";
    this.base = base;
    this.url = url;
    this.#req = req;
    const isBarePrefix =
      registration.prefixSegments > 0 &&
      target !== undefined &&
      target[base.length - (req.baseUrl?.length ?? 0)] !== "/";
    if (target !== undefined && !(isBarePrefix && registration.hasNativeRoot(this.method))) this.#decide();
  }

  get incoming(): IncomingRequest {
    return this;
  }

  get wholeUrl(): string {
    return this.base + this.url;
  }

  get headers(): IncomingHttpHeaders {
    return this.#req.headers;
  }

  get authority(): string {
    return this.#trusted?.host ?? directAuthority(this.#req);
  }

  get protocol(): string {
    return this.#trusted?.protocol ?? directProtocol(this.#req);
  }

  get ip(): string {
    return this.#trusted?.ip ?? this.#req.socket.remoteAddress ?? "";
  }

  /** Looks again, now that forwarded headers can be judged, so that no client's header picks what hooks see. */
  settle(request: Peer): this {
    if (!this.#needsTrust) return this;
    this.#needsTrust = this.#leftForLater = false;
    this.#trusted = request;
    this.match = undefined;
    this.#decide();
    return this;
  }

  adapt(checks: readonly Check[]): readonly Check[] {
    const isForwarded = !this.#trusted && Object.keys(this.headers).some((name) => name.startsWith("x-forwarded-"));
    this.#needsTrust ||= isForwarded;
    const now = checks.filter(({ key, constraint }) => {
      const isUserCode =
        key === undefined || typeof constraint.declared === "function" || isSchema(constraint.declared);
      return !isUserCode && !(isForwarded && "key" in constraint);
    });
    this.isCertain = false;
    this.#leftForLater ||= now.length < checks.length;
    return now;
  }

  take(match: RouteMatch): true | undefined {
    if (!this.registration.settings.controllers.canAnswer(match)) {
      this.isCertain = false;
      return undefined;
    }
    this.wanted = true;
    this.match ??= match;
    this.keepsBodyUnread = match.route.target.kind === "app";
    return this.keepsBodyUnread || !this.#leftForLater || undefined;
  }

  #decide(): void {
    const { table, controllers, methodNotAllowed } = this.registration.settings;
    try {
      checkUrlLength(this.base.length + this.url.length, table.settings.maxUrlLength);
      search(rootMountPoint(table, this), this);
      if (this.wanted || !methodNotAllowed) return;
      this.wanted = (allowedVerbs(table, this, controllers, (checks) => this.adapt(checks)) as string[]).length > 0;
    } catch {
      // A throw here would be uncaught. Dispatch meets the same error, where Fastify can handle it.
      this.wanted = true;
      this.isCertain = false;
    }
  }
}

/** The lookup of `registration` on a request, if it wants it. */
export function lookUp(registration: Registration, req: RequestWithLookup): Lookup | undefined {
  const earlier = req[LOOKUP];
  if (earlier !== undefined && registration.declined.has(req)) return undefined;
  const lookup = new Lookup(registration, req);
  if (lookup.wanted) setLookup(req, lookup);
  return lookup.wanted ? lookup : undefined;
}

/** The lookup that brought a request to the route that it is on. */
export function lookupOf(req: RequestWithLookup): Lookup {
  return req[LOOKUP] as Lookup;
}

export function setLookup(req: RequestWithLookup, lookup: Lookup): void {
  req[LOOKUP] = lookup;
}
