import { beforeAll, describe, expect, it } from "vitest";
import { ROOT } from "../support/folder.js";
import { runNode } from "../support/processes.js";

const ROUTES = {
  "/": "/",
  "/photos/1": "/photos/:id(.:format)",
  "/v1": "/v1",
  "/v1/photos/1.json": "/v1/photos/:id(.:format)",
  "/v1/blogs/news/posts/hello": "/v1/blogs/:blog/posts/:slug(.:format)",
  "/pages/about": "/pages/:page(.:format)",
  "/broken/1": "/broken/:id(.:format)",
};
const UNDER_PARAMS = ["/orgs/a%20b/photos/1", "/orgs/orgs/photos/1"];
const UNMATCHED = ["/passed/1", "/nowhere"];
const NESTED = "/teams/red/v2/photos/1";

const spanOf = (route) => ({ name: `GET ${route}`, route });

describe.each(["http", "frameworks"])("OpenTelemetry, instrumenting %s", (instrumented) => {
  const traces = {};
  beforeAll(() => {
    const paths = [...Object.keys(ROUTES), ...UNDER_PARAMS, ...UNMATCHED, NESTED];
    const { status, stdout, stderr } = runNode(ROOT, ["test/tracing/traced-hosts.cjs", instrumented, ...paths]);
    expect(status, stderr).toBe(0);
    Object.assign(traces, JSON.parse(stdout));
  }, 60_000);

  describe.each(["Express 4", "Express 5", "Koa 2", "Koa 3", "node:http"])("on %s", (host) => {
    it.each(Object.entries(ROUTES))("names the span of %s after %s", (path, route) => {
      expect(traces[host].spans[path]).toEqual(spanOf(route));
    });

    it.each(UNMATCHED)("gives %s no route", (path) => {
      expect(traces[host].spans[path]).toEqual({ name: "GET" });
    });
  });

  it.each(["Express 4", "Express 5", "node:http"])("keeps a prefix's values out of the route on %s", (host) => {
    for (const path of UNDER_PARAMS)
      expect(traces[host].spans[path]).toEqual(spanOf("/orgs/:org/photos/:id(.:format)"));
  });

  if (instrumented === "http") return;
  it("takes the prefix of nested routers from Express's instrumentation", () => {
    expect([traces["Express 5"].hasLayers, traces["Koa 3"].hasLayers]).toEqual([true, true]);
    expect(traces["Express 5"].spans[NESTED]).toEqual(spanOf("/teams/:team/v2/photos/:id(.:format)"));
  });
});
