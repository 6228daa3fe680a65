import type { FastifyInstance } from "fastify";
import { type AdapterSettings, countSegments, type Route, type RouteMatch } from "#core";
import type { Spelling } from "../expose/fastify-path.js";

/** A route that the plugin has added to Fastify: a wildcard, or the one of an exposed turnout route. */
export interface FastifyRoute {
  readonly registration: Registration;
  /** `undefined` for a wildcard. */
  readonly exposed: Exposure | undefined;
  /** It has no body parser, because a mounted app may get the request. */
  readonly keepsBodyUnread: boolean;
  /** The registration's settings, with this route's body limit. */
  settings: AdapterSettings;
  hasOwnBodyLimit: boolean;
  hasTimeout: boolean;
  /** Fastify validates its body, so a type that no parser reads must not reach `c.body()` unchecked. */
  hasBodySchema: boolean;
  /** It has options, from `fastify` or from an `onRoute` hook. Only its turnout route runs in it, and nowhere else. */
  isCustom: boolean;
  /** The URLs that need a trial lookup to reach it. `undefined` until a request asks. */
  trialUrls: RegExp | undefined;
}

export interface Exposure {
  /** As plugins see it, with the prefix. */
  readonly url: string;
  readonly methods: readonly string[];
  /** Its place in Fastify's router, after the prefix. */
  readonly spelling: Spelling;
}

/** By route. A mounted set has a tree of its own, since it may be mounted twice. */
export type ExposedTree = Map<Route, FastifyRoute | ExposedTree>;

/** Fastify's request, which knows whether forwarded headers come from a trusted proxy. */
export interface Peer {
  readonly host: string;
  readonly protocol: string;
  readonly ip: string;
}

interface SemicolonOption {
  readonly useSemicolonDelimiter?: boolean;
}

/** One registration of the plugin. */
export class Registration {
  readonly settings: AdapterSettings;
  readonly prefix: string;
  readonly prefixSegments: number;
  readonly hasPrefixParams: boolean;
  /** Fastify's router ends a path at its first `;`. */
  readonly usesSemicolonDelimiter: boolean;
  /** Whether the app has a route of its own on the bare prefix, where find-my-way would prefer the plugin's. */
  readonly hasNativeRoot: (method: string) => boolean;
  readonly exposed: ExposedTree = new Map();
  readonly wildcard: FastifyRoute;
  readonly unreadWildcard: FastifyRoute;
  /** Only then can a request have to move from one Fastify route to another. */
  hasCustomRoutes = false;
  /** The prototype of Fastify's requests, once one has been seen. Its getters apply the app's `trustProxy`. */
  requestPrototype: Peer | undefined;

  constructor(settings: AdapterSettings, fastify: FastifyInstance) {
    const prefix = fastify.prefix.replace(/\/$/, "");
    const config = fastify.initialConfig as SemicolonOption & { routerOptions?: SemicolonOption };
    this.settings = settings;
    this.prefix = prefix;
    this.prefixSegments = countSegments(prefix);
    this.hasPrefixParams = prefix.includes(":");
    this.usesSemicolonDelimiter = Boolean(config.routerOptions?.useSemicolonDelimiter || config.useSemicolonDelimiter);
    this.hasNativeRoot = (method) => fastify.hasRoute({ method, url: prefix });
    this.wildcard = this.createRoute(undefined, false);
    this.unreadWildcard = this.createRoute(undefined, true);
  }

  createRoute(exposed: Exposure | undefined, keepsBodyUnread: boolean): FastifyRoute {
    const { settings } = this;
    return {
      registration: this,
      exposed,
      keepsBodyUnread,
      settings,
      hasOwnBodyLimit: false,
      hasTimeout: false,
      hasBodySchema: false,
      isCustom: false,
      trialUrls: undefined,
    };
  }

  wildcardFor(keepsBodyUnread: boolean): FastifyRoute {
    return keepsBodyUnread ? this.unreadWildcard : this.wildcard;
  }

  /** The Fastify route of a matched route, if that is exposed. */
  exposedRouteOf(match: RouteMatch): FastifyRoute | undefined {
    return this.exposed.size === 0 ? undefined : (this.#nodeOf(match) as FastifyRoute | undefined);
  }

  #nodeOf({ route, mountPoint }: RouteMatch): FastifyRoute | ExposedTree | undefined {
    if (mountPoint.mount === undefined) return this.exposed.get(route);
    return (this.#nodeOf(mountPoint.mount) as ExposedTree | undefined)?.get(route);
  }
}
