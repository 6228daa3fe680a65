import type { RouteRequest } from "../constraints/route-request.js";
import type { Params } from "../pattern/params.js";
import type { RouteTable } from "../route/route.js";
import type { Native, RequestHeaders } from "../support/native.js";
import { NO_FIELDS } from "../support/values.js";
import { type Authority, bareProtocol, defaultPort, domainOf, parseAuthority, subdomainOf } from "../url/host.js";
import { parseQuery, type Query } from "../url/query.js";
import { pathOf, queryOf, splitUrl } from "../url/split.js";

/** What `recognize` may be told of a request besides its method and URL. */
export interface RequestDetails {
  /** Names may be in any case. A `host` header wins over the hostname of a full URL. */
  readonly headers?: Readonly<Record<string, string | string[] | undefined>>;
  /** The client's address, for `ip` constraints. */
  readonly ip?: string;
  /** `"http"` or `"https"`. It wins over the protocol of a full URL. */
  readonly protocol?: string;
}

/** What routing needs to know of a request. Adapters supply it, and most of it is read only on demand. */
export interface IncomingRequest {
  readonly method: string;
  /** The prefix that the framework serves the routes under, as sent. */
  readonly base: string;
  /** The params that the framework took from `base`. A route's own params of the same name win. */
  readonly baseParams?: Params | undefined;
  /** The path and query after `base`. */
  readonly url: string;
  /** `base` and `url` together. */
  readonly wholeUrl: string;
  readonly headers: RequestHeaders;
  /** `hostname:port`, from a trusted proxy or else from the Host header. */
  readonly authority: string;
  readonly protocol: string;
  readonly ip: string;
  readonly native: Native | undefined;
  /** The `limits.fields` of the route that is running, if it has one. */
  readonly maxFields?: number | undefined;
}

const NO_AUTHORITY: Authority = { host: "", port: undefined };

// Symbols stand in for `#` fields. A handler's context extends RequestView, and V8 inlines the construction of a
// subclass only where its parent declares no fields.
const INCOMING: unique symbol = Symbol("incoming");
const TABLE: unique symbol = Symbol("table");
const QUERY: unique symbol = Symbol("query");
const HEADERS: unique symbol = Symbol("headers");

/** The request as constraints see it. Each property is worked out when it is read. */
export class RequestView implements RouteRequest {
  declare params: Params;
  declare private readonly [INCOMING]: IncomingRequest;
  declare private readonly [TABLE]: RouteTable;
  declare private [QUERY]: Query | undefined;
  declare private [HEADERS]: RequestHeaders | undefined;

  constructor(incoming: IncomingRequest, table: RouteTable, params: Params) {
    this.params = params;
    this[INCOMING] = incoming;
    this[TABLE] = table;
    this[QUERY] = undefined;
    this[HEADERS] = undefined;
  }

  /** The URL, unless `query` has been read or set, and so may differ from it, or its fields must be counted. */
  static urlOfUnreadQuery(view: RequestView): string | undefined {
    return view[QUERY] === undefined && view[INCOMING].maxFields === undefined ? view[INCOMING].url : undefined;
  }

  get method(): string {
    return this[INCOMING].method;
  }

  get url(): string {
    return this[INCOMING].wholeUrl;
  }

  get path(): string {
    return pathOf(this.url);
  }

  get query(): Query {
    this[QUERY] ??= parseQuery(queryOf(this[INCOMING].url), undefined, this[INCOMING].maxFields);
    return this[QUERY];
  }

  set query(query: Query) {
    this[QUERY] = query;
  }

  get headers(): RequestHeaders {
    return this[HEADERS] ?? this[INCOMING].headers;
  }

  set headers(headers: RequestHeaders) {
    this[HEADERS] = headers;
  }

  get host(): string {
    return authorityOf(this[INCOMING]).host;
  }

  get domain(): string {
    return domainOf(this.host, this[TABLE].settings.tldLength);
  }

  get subdomain(): string {
    return subdomainOf(this.host, this[TABLE].settings.tldLength);
  }

  get port(): number {
    return authorityOf(this[INCOMING]).port ?? defaultPort(this.protocol);
  }

  get protocol(): string {
    return bareProtocol(this[INCOMING].protocol) === "https" ? "https" : "http";
  }

  get ip(): string {
    // A dual-stack socket reports IPv4 peers in IPv6 form.
    return this[INCOMING].ip.replace(/^::ffff:(?=\d+\.)/i, "");
  }

  get userAgent(): string {
    return this[INCOMING].headers["user-agent"] ?? "";
  }

  get native(): Native | undefined {
    return this[INCOMING].native;
  }

  /** Logging a request shows none of the hidden fields. */
  [Symbol.for("nodejs.util.inspect.custom")](): object {
    return Object.fromEntries(Object.entries(this));
  }
}

function authorityOf(incoming: IncomingRequest): Authority {
  return parseAuthority(incoming.authority) ?? NO_AUTHORITY;
}

/** A request that no server received, as for `recognize`. A full URL supplies the hostname and protocol. */
export class DescribedRequest implements IncomingRequest {
  readonly method: string;
  readonly base = "";
  readonly url: string;
  readonly native = undefined;
  readonly #origin: string;
  readonly #details: RequestDetails;

  constructor(method: string, url: string, details: RequestDetails = NO_FIELDS) {
    const parts = url[0] === "/" && !url.includes("#") ? undefined : splitUrl(url);
    this.method = method === "GET" ? method : method.toUpperCase();
    this.url = parts ? (parts.path.startsWith("/") ? "" : "/") + parts.path + parts.search : url;
    this.#origin = parts?.origin ?? "";
    this.#details = details;
  }

  get wholeUrl(): string {
    return this.url;
  }

  get headers(): RequestHeaders {
    const given = Object.entries(this.#details.headers ?? {});
    return Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), value])) as RequestHeaders;
  }

  get authority(): string {
    const fromHeader = this.#details.headers && this.headers.host;
    return fromHeader ?? this.#origin.slice(this.#origin.lastIndexOf("/") + 1);
  }

  get protocol(): string {
    return this.#details.protocol ?? this.#origin.split("://")[0] ?? "";
  }

  get ip(): string {
    return this.#details.ip ?? "";
  }
}
