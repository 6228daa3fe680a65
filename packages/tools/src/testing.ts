import assert from "node:assert/strict";
import { DescribedRequest, describeRoute, type RouteSet, show, splitUrl } from "#core";
import { findMatchSync, formatSource, linkByAction, normalizePath, type RequestDetails, toText } from "#core/tooling";
import { expectTable } from "./listing.js";

/**
 * Asserts both directions: that the request reaches the action with these params, and that the action and
 * the params give its path back. The route's defaults may be left out. It throws Node's `AssertionError`,
 * which every test runner reports.
 *
 * @param request A verb and a URL. The verb is GET if it is left out.
 * @param target The `"controller#action"` that the request should reach.
 * @param params Its params, which are compared as text.
 * @param details The headers and the like that request constraints read.
 * @example
 * assertRouting(routes, "GET /photos/1", "photos#show", { id: "1" });
 */
export function assertRouting(
  routes: RouteSet,
  request: string,
  target: string,
  params: Readonly<Record<string, unknown>> = {},
  details?: RequestDetails,
): void {
  const [, method = "GET", url] = /^(?:([^\s/]+)\s+)?(\S+)$/.exec(request.trim()) ?? [];
  const [controller, action] = target.split("#");
  if (url === undefined || !controller || !action) {
    throw new TypeError(
      `assertRouting() got ${show(request)} and ${show(target)}. Write them as "GET /photos/1" and "photos#show".`,
    );
  }
  const match = findMatchSync(expectTable("assertRouting", routes), new DescribedRequest(method, url, details));
  assert.ok(match, `${request} should reach ${target}, but no route takes it.`);

  const { record, defaults } = match.route;
  const winner = `${describeRoute(record)} (${formatSource(record.source)})`;
  const reached = match.params.controller ? `${match.params.controller}#${match.params.action}` : "a handler";
  assert.equal(reached, target, `${request} should reach ${target}, but reaches ${reached} through ${winner}.`);

  const found = asText(match.params);
  const wanted = asText({ ...defaults, ...params, controller, action });
  assert.deepEqual(
    found,
    wanted,
    `${request} should have the params ${JSON.stringify(wanted)}, but ${winner} gives ${JSON.stringify(found)}.`,
  );

  // The params of the mounts above are in the prefix already.
  const { table, base, mount } = match.mountPoint;
  const values = Object.entries(params).filter(
    ([key]) => !mount || !Object.hasOwn(mount.params, key) || record.pattern.includes(`:${key}`),
  );
  const generated = linkByAction(
    table,
    { ...Object.fromEntries(values), controller, action },
    { absolute: false, base },
  );
  const path = normalizePath(splitUrl(url).path);
  assert.equal(
    normalizePath(generated),
    path,
    `${target} with ${JSON.stringify(asText(params))} should give the path ${path}, but gives ${generated}.`,
  );
}

function asText(params: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const present = Object.entries(params).filter(([, value]) => value !== undefined);
  return Object.fromEntries(present.map(([key, value]) => [key, toText(value) ?? value]));
}
