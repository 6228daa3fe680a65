import type { IncomingMessage } from "node:http";
import {
  countSegments,
  isPlainObject,
  type Location,
  lengthOfSegments,
  movePrefix,
  type Params,
  type RouteMatch,
  splitUrl,
} from "#core";

export const UPGRADE: unique symbol = Symbol.for("turnout.upgrade");

/** Node's request, with the fields that middleware and outer routers leave on it. */
export interface NodeRequest extends IncomingMessage {
  baseUrl?: string;
  originalUrl?: string;
  params?: unknown;
  body?: unknown;
  log?: unknown;
  /** Set by turnout/websocket on an upgrade request, which goes to other listeners if no route takes it. */
  [UPGRADE]?: { match: RouteMatch | undefined };
}

/** `host:port` as the peer sent it, whatever a proxy says. */
export function directAuthority({ headers }: IncomingMessage): string {
  return headers.host ?? String(headers[":authority"] ?? "");
}

/** The protocol of the connection itself, whatever a proxy says. */
export function directProtocol({ socket }: IncomingMessage): string {
  return "encrypted" in socket ? "https" : "http";
}

/** Drops the origin of an absolute target. `OPTIONS *` has no path, and gives `undefined`. */
export function pathAndQuery(target: string): string | undefined {
  if (target.charCodeAt(0) === 47) return target;
  const { origin, path, search } = splitUrl(target);
  return origin ? path + search : undefined;
}

/**
 * Splits a URL after its first `segments` segments. It counts them, since the prefix may be sent in another case or
 * encoding.
 */
export function splitAfter(url: string, segments: number, outerBase = ""): Location {
  if (segments === 0) return { base: outerBase, url };
  return movePrefix(outerBase, url, lengthOfSegments(splitUrl(url).path, segments));
}

/** Splits the URL as it was sent, where `current` is what a host left of it. A rewritten URL gives `undefined`. */
export function splitSent(sent: string | undefined, current: string, outerBase = ""): Location | undefined {
  const original = pathAndQuery(sent ?? "");
  if (original === undefined) return undefined;
  const segmentsOf = (url: string): string[] => splitUrl(url).path.split("/").filter(Boolean);
  const stripped = countSegments(splitUrl(original).path) - segmentsOf(current).length;
  const isTail = stripped >= 0 && segmentsOf(original).slice(stripped).join("/") === segmentsOf(current).join("/");
  if (!isTail) return undefined;
  return splitAfter(splitUrl(original).path + splitUrl(current).search, stripped, outerBase);
}

/** Splits a request's URL into the host's prefix and the rest, by `req.baseUrl` and `req.url`. */
export function locate(req: NodeRequest): Location | undefined {
  const url = pathAndQuery(req.url ?? "/");
  if (url === undefined) return undefined;
  const base = req.baseUrl ?? "";
  if (base === "") return { base, url };
  // Express 4 swallows the second slash of /v1//admin, which must be seen to be redirected.
  const sent = req.originalUrl?.includes("//") ? splitSent(req.originalUrl, url) : undefined;
  const baseParams = isPlainObject(req.params) && Object.keys(req.params).length > 0 ? req.params : undefined;
  const location = sent && countSegments(sent.base) === countSegments(base) ? sent : { base, url };
  return { ...location, baseParams: baseParams as Params | undefined };
}
