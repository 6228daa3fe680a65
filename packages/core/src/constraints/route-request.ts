import type { Params } from "../pattern/params.js";
import type { Native, RequestHeaders } from "../support/native.js";
import type { Query } from "../url/query.js";

/** The request as constraints and redirect functions see it. */
export interface RouteRequest<P = Params, Q = Query> {
  readonly method: string;
  /** The path and query as sent, with any prefix. */
  readonly url: string;
  /** The path as sent, with any prefix. */
  readonly path: string;
  readonly params: P;
  readonly query: Q;
  readonly headers: RequestHeaders;
  /** In lower case, without the port. */
  readonly host: string;
  readonly domain: string;
  readonly subdomain: string;
  readonly port: number;
  /** `http` or `https`. */
  readonly protocol: string;
  readonly ip: string;
  readonly userAgent: string;
  /** Present under an adapter. */
  readonly native: Native | undefined;
}
