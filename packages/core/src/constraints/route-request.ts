import type { Params } from "../pattern/params.js";
import type { Native, RequestHeaders } from "../support/native.js";
import type { Query } from "../url/query.js";

/** The request as constraints and redirect functions see it. */
export interface RouteRequest<P = Params, Q = Query> {
  /** The verb in upper case, after any method override. */
  readonly method: string;
  /** The path and query as sent, with any prefix. */
  readonly url: string;
  /** The path as sent, with any prefix. */
  readonly path: string;
  /** The decoded segments and the route's defaults, with `controller` and `action`. Never the query or the body. */
  readonly params: P;
  /** The parsed query string: `?filter[year]=1959` gives `{ filter: { year: "1959" } }`. */
  readonly query: Q;
  /** The request's headers, by lower-case name. */
  readonly headers: RequestHeaders;
  /** The hostname, in lower case and without the port. Empty where the Host header is missing or not valid. */
  readonly host: string;
  /** `example.com` for `shop.example.com`. The `tldLength` option of `draw` says where it starts. */
  readonly domain: string;
  /** `shop` for `shop.example.com`, or empty. */
  readonly subdomain: string;
  /** The port in the Host header, or else the protocol's default. */
  readonly port: number;
  /** `http` or `https`. */
  readonly protocol: string;
  /** The client's address, which a trusted proxy may have forwarded. Empty where it is not known. */
  readonly ip: string;
  /** The User-Agent header, or empty. */
  readonly userAgent: string;
  /** The framework's own request and response. `undefined` in `routes.recognize`. */
  readonly native: Native | undefined;
}
