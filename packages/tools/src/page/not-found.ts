import { type Context, DescribedRequest, type HandlerTarget, pass, type Reply, type Route, TARGET } from "#core";
import { type Handler, type MountPoint, matchOf, type RouteRequest } from "#core/tooling";
import { explainMiss } from "../explain.js";
import { isProduction } from "./html.js";
import { detailsOf, outermost } from "./page.js";
import { problemReply } from "./problem.js";

/**
 * A target for a catch-all route: a 404 that shows which routes came close and why they did not match, as a page for
 * a browser and as JSON for other clients. It passes while NODE_ENV is `production`.
 *
 * @example
 * r.match("(*path)", notFoundPage(), { via: "all", format: false });
 */
export function notFoundPage(): Handler<unknown, unknown> {
  return answer as Handler<unknown, unknown>;
}

function answer(c: Context): Promise<Reply> | typeof pass {
  if (isProduction()) return pass;
  const { route, mountPoint } = matchOf(c);
  return notFoundReply(outermost(mountPoint), c, route);
}

// A route that runs and passes would turn the 405s of other routes into 404s, so in production this one is skipped.
const target: HandlerTarget = { kind: "handler", handle: answer, label: "notFoundPage()", isOn: () => !isProduction() };
Object.assign(answer, { [TARGET]: target });

/** The 404 for a request that no route of `root` has answered. The catch-alls that lead here are not listed in it. */
export async function notFoundReply(root: MountPoint, request: RouteRequest, catchAll?: Route): Promise<Reply> {
  const { method, path, url, headers } = request;
  const isCatchAll = (route: Route): boolean =>
    route === catchAll || (route.target.kind === "handler" && route.target.handle === answer);
  const found = await explainMiss(root.table, new DescribedRequest(method, root.url, detailsOf(request)), isCatchAll);
  return problemReply(
    { status: 404, title: "Not Found", detail: `No route matches ${method} ${path}`, ...found },
    { url, headers },
  );
}
