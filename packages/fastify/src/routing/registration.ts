import type { FastifyInstance, FastifyRequest } from "fastify";
import { type AdapterSettings, countSegments, type Route, type RouteMatch } from "#core";
import type { FastifyPath } from "../expose/fastify-path.js";
import type { OwnCompilers, SchemaCompiler } from "../schemas/compiler.js";

/** A route that the plugin has added to Fastify: a wildcard (`/*`), or the one that stands for an exposed route. */
export class FastifyRoute {
  readonly registration: Registration;
  /** `undefined` for a wildcard. */
  readonly exposed: Exposure | undefined;
  /** It has no body parser, because a mounted app may get the request. */
  readonly keepsBodyUnread: boolean;
  /** The registration's settings, with this route's body limit. */
  settings: AdapterSettings;
  hasOwnBodyLimit = false;
  ownCompilers: OwnCompilers | undefined;
  /** Set when the app gets ready, if any route has a JSON Schema. */
  jsonSchemas: SchemaCompiler | undefined;
  /** Fastify's `handlerTimeout` applies to it. */
  hasTimeout = false;
  /** Fastify validates its body, so a type that no parser reads must not reach `c.body()` unchecked. */
  hasBodySchema = false;
  /**
   * It has hooks or other options of its own, from the `fastify` option or a plugin's `onRoute` hook. So its turnout
   * route may run in no other Fastify route, and no other turnout route may run in it.
   */
  isCustom = false;

  constructor(registration: Registration, exposed: Exposure | undefined, keepsBodyUnread: boolean) {
    this.registration = registration;
    this.exposed = exposed;
    this.keepsBodyUnread = keepsBodyUnread;
    this.settings = registration.settings;
  }
}

/** Where an exposed route is in Fastify's router. */
export interface Exposure {
  /** As plugins see it, with the prefix: `/api/photos/:id`. */
  readonly url: string;
  readonly methods: readonly string[];
  /** The path that find-my-way really holds, after the prefix. */
  readonly path: FastifyPath;
}

/** From a turnout route to its Fastify route. A mount has a tree of its own, since one set may be mounted twice. */
export type ExposedTree = Map<Route, FastifyRoute | ExposedTree>;

/** The getters of Fastify's request that apply the app's `trustProxy` to `X-Forwarded-*` headers. */
export type ClientInfo = Pick<FastifyRequest, "host" | "protocol" | "ip">;

interface SemicolonOption {
  readonly useSemicolonDelimiter?: boolean;
}

/** What one `app.register(turnout, …)` call has set up. An app may have several. */
export class Registration {
  readonly settings: AdapterSettings;
  /** The `batch` option. */
  readonly usesBatch: boolean;
  readonly prefix: string;
  readonly prefixSegments: number;
  readonly hasPrefixParams: boolean;
  /** Fastify's router ends a path at its first `;`. */
  readonly usesSemicolonDelimiter: boolean;
  /** Whether the app has a route of its own on the bare prefix, where find-my-way would prefer the plugin's. */
  readonly hasNativeRoot: (method: string) => boolean;
  readonly exposed: ExposedTree = new Map();
  readonly wildcard: FastifyRoute;
  /** The wildcard for requests that may reach a mounted app. It parses no body. */
  readonly unreadWildcard: FastifyRoute;
  /** Some route `isCustom`. Only then can a request have to move from one Fastify route to another. */
  hasCustomRoutes = false;
  /** The prototype of Fastify's requests, once one has been seen. */
  requestPrototype: ClientInfo | undefined;

  constructor(settings: AdapterSettings, fastify: FastifyInstance, usesBatch: boolean) {
    const prefix = fastify.prefix.replace(/\/$/, "");
    const config = fastify.initialConfig as SemicolonOption & { routerOptions?: SemicolonOption };
    this.settings = settings;
    this.usesBatch = usesBatch;
    this.prefix = prefix;
    this.prefixSegments = countSegments(prefix);
    this.hasPrefixParams = prefix.includes(":");
    // Fastify has `routerOptions` from 5.5 on.
    this.usesSemicolonDelimiter = Boolean(config.routerOptions?.useSemicolonDelimiter || config.useSemicolonDelimiter);
    this.hasNativeRoot = (method) => fastify.hasRoute({ method, url: prefix });
    this.wildcard = new FastifyRoute(this, undefined, false);
    this.unreadWildcard = new FastifyRoute(this, undefined, true);
  }

  wildcardFor(keepsBodyUnread: boolean): FastifyRoute {
    return keepsBodyUnread ? this.unreadWildcard : this.wildcard;
  }

  /** The Fastify route of a matched route, if that is exposed. */
  exposedRouteOf(match: RouteMatch): FastifyRoute | undefined {
    return this.#nodeOf(match) as FastifyRoute | undefined;
  }

  #nodeOf({ route, mountPoint }: RouteMatch): FastifyRoute | ExposedTree | undefined {
    if (mountPoint.mount === undefined) return this.exposed.get(route);
    return (this.#nodeOf(mountPoint.mount) as ExposedTree | undefined)?.get(route);
  }
}
