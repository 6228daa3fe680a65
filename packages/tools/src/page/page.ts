import { type Context, draw, namedVerbs, type Reply, type RouteSet } from "#core";
import { type MountPoint, matchOf, type RequestDetails, type RouteRequest } from "#core/tooling";
import { explainIn } from "../explain.js";
import { listRoutes, PAGE_ROUTE } from "../listing.js";
import { shortenPaths } from "../paths.js";
import { toRow } from "../row.js";
import { CONTENT_POLICY, isProduction } from "./html.js";
import { renderPage } from "./render.js";

const USUAL_VERBS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

interface RoutesPageOptions {
  /** Serves the page in production too. It shows every route and its source file, so put it behind a login. */
  readonly force?: boolean;
}

/**
 * A page that lists the app's routes and explains any URL. It matches nothing while NODE_ENV is `production`.
 *
 * @example
 * r.mount(routesPage(), { at: "routes" });
 */
export function routesPage({ force = false }: RoutesPageOptions = {}): RouteSet {
  const isOn = (): boolean => force || !isProduction();
  return draw((r) => r.get("/", answer, { as: PAGE_ROUTE, constraints: isOn }));
}

/** Serves the page, and with `?url=` the explanation that the page's script fetches. */
async function answer(c: Context): Promise<Reply> {
  const { table, base } = outermost(matchOf(c).mountPoint);
  const { method = "GET", url } = c.query;
  c.header("cache-control", "no-store");
  c.header("x-content-type-options", "nosniff");
  if (typeof url === "string") {
    const local = base !== "" && (url === base || url.startsWith(`${base}/`)) ? url.slice(base.length) : url;
    // A full URL brings its own host and protocol.
    const details = url.includes("://") ? { headers: { ...c.headers, host: undefined }, ip: c.ip } : detailsOf(c);
    return c.json(shortenPaths(await explainIn(table, String(method), local, details)));
  }
  const html = renderPage(shortenPaths(listRoutes(table).map((listed) => toRow(listed, listed.mounts))), [
    ...new Set([...USUAL_VERBS, ...namedVerbs(table)]),
  ]);
  return c.html(html, { headers: { "content-security-policy": CONTENT_POLICY } });
}

/** A request as `explain` takes it, with the host and protocol that the app sees behind a trusted proxy. */
export function detailsOf({ headers, host, port, protocol, ip }: RouteRequest): RequestDetails {
  return { headers: { ...headers, host: host ? `${host}:${port}` : headers.host }, protocol, ip };
}

export function outermost(mountPoint: MountPoint): MountPoint {
  return mountPoint.mount ? outermost(mountPoint.mount.mountPoint) : mountPoint;
}
