import fc from "fast-check";
import Fastify from "fastify";
import { draw } from "turnout";
import turnout from "turnout/fastify";
import { expect, it, vi } from "vitest";
import { listen } from "../support/http.js";
import { MODES, serve, textsOf } from "./support.js";

it("needs no trial lookup for a plain URL that no native route overlaps", async () => {
  const app = Fastify().get("/health", () => "native");
  app.get("/*", () => "static file").get("/:tenant/settings", () => "native");
  await app.register(async (later) => void later.get("/songs/:id/lyrics", () => "native"));
  const url = (c) => c.native.request.routeOptions.url;
  const client = await serve(
    app,
    (r) => ["photos", "photos/:id", "files/*path", "songs/:id/:part", "a/:id/b"].map((path) => r.get(path, url)),
    { exposeRoutes: true },
  );
  const findRoute = vi.spyOn(app, "findRoute");

  expect(await textsOf(client, ["/photos", "/photos?q=/", "/a/7/b?x"])).toEqual(["/photos", "/photos", "/a/:id/b"]);
  expect(findRoute).not.toHaveBeenCalled();

  const paths = ["/photos/settings", "/files/settings", "/songs/1/lyrics", "/photos.json", "/a/%37/b", "/photos/"];
  expect(await textsOf(client, paths)).toEqual(["native", "native", "native", "/photos", "/a/:id/b", "/photos"]);
});

it("needs none for a mounted set, a request constraint or a suffix in a param", async () => {
  const app = Fastify();
  const url = (c) => c.native.request.routeOptions.url;
  const shop = draw((r) => r.get("items/:id", url));
  const client = await serve(
    app,
    (r) => {
      r.mount(shop, { at: "shops/:id" });
      r.get("photos/:id", url, { constraints: { subdomain: "api" } });
      r.get("photos/:name", url);
    },
    { exposeRoutes: true },
  );
  const findRoute = vi.spyOn(app, "findRoute");
  expect(await textsOf(client, ["/shops/1/items/234", "/photos/a.json"])).toEqual([
    "/shops/:id/items/:id",
    "/photos/:name",
  ]);
  expect((await client.send("GET", "/photos/7", { headers: { host: "api.example.test" } })).text).toBe("/photos/:id");
  expect(findRoute).not.toHaveBeenCalled();
});

it.each([
  ["its spelling", (route) => Object.assign(route, { url: route.url.replace("_", "-") })],
  ["a last slash", (route) => Object.assign(route, { url: `${route.url}/` })],
  ["a RegExp", (route) => Object.assign(route, { url: route.url.replace(":id", ":id(^\\d+)") })],
])("still finds a route that an onRoute hook has changed by %s", async (_, change) => {
  const app = Fastify().get("/*", () => "static file");
  app.addHook("onRoute", (route) => void (route.url.includes("user") && change(route)));
  const client = await serve(app, (r) => r.get("user_list/:id", () => "own"), { exposeRoutes: true });
  expect((await client.get("/user_list/a")).text).toBe("own");
});

it("leaves a verb that was added later to the routes that have it", async () => {
  const app = Fastify();
  const routes = draw((r) => r.match("x", { to: () => "first", via: "all" }));
  await app.register(turnout, { routes, prefix: "/v1", exposeRoutes: true });
  const client = await serve(app, (r) => r.match("*path", { to: () => "later", via: "propfind" }));
  expect((await client.send("PROPFIND", "/v1/x")).text).toBe("later");
});

it.each(MODES)("answers 500 where finding an action throws, with $mode", async ({ exposeRoutes }) => {
  // As a bundler exports a name.
  const pages = Object.defineProperty({ show: () => "page" }, "broken", {
    enumerable: true,
    get() {
      throw new Error("not loaded");
    },
  });
  const client = await serve(Fastify(), (r) => r.get(":controller/:action"), { exposeRoutes, controllers: { pages } });
  expect((await client.get("/pages/broken")).status).toBe(500);
  expect((await client.get("/pages/show")).text).toBe("page");
});

const pathOf = (...segments) =>
  fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 }).map((parts) => {
    let count = 0;
    const path = `/${parts.join("/")}`.replace(/(\*\w*).*/, "$1");
    return path.replace(/:p/g, () => `:p${count++}`);
  });
const nativeRoute = fc.record({
  url: pathOf("a", "b", "A", "v1", "", ":p", ":p", ":p(^[^/]+b)", "a:p", ":p.:p", "*", "a*"),
  method: fc.constantFrom("GET", "GET", "POST"),
  constraints: fc.constantFrom({}, {}, {}, { host: "a.test" }),
  isLate: fc.boolean(),
});
const ownRoute = fc.record({
  path: pathOf("a", "a", "b", "v1", ":p", ":p", "*rest", "(b)"),
  via: fc.constantFrom("get", "get", "post", "all"),
  needs: fc.constantFrom("nothing", "nothing", "nothing", "host", "code"),
  takesSlashes: fc.constantFrom(false, false, false, true),
});
const VALUES = ["a", "b", "A", "7", "v1", "ab", "a.b", "a;b", "%61", "a%2Fb", "a/b", "x".repeat(12), ""];
const request = fc.record({
  near: fc.nat(),
  values: fc.array(fc.constantFrom(...VALUES), { minLength: 3, maxLength: 3 }),
  end: fc.constantFrom("", "", "", "", "?q=/a", "/", ".json", "#a"),
  method: fc.constantFrom("GET", "GET", "GET", "POST", "HEAD"),
  host: fc.constantFrom("a.test", "b.test"),
});
const scene = fc.record({
  natives: fc.array(nativeRoute, { maxLength: 3 }),
  sets: fc.array(
    fc.record({
      prefix: fc.constantFrom("", "", "/v1", "/a", "/:org"),
      mountedAt: fc.constantFrom("", "", "/b", "/:p0"),
      routes: fc.array(ownRoute, { minLength: 1, maxLength: 4 }),
    }),
    { minLength: 1, maxLength: 2 },
  ),
  routerOptions: fc.record(
    {
      caseSensitive: fc.constant(false),
      ignoreTrailingSlash: fc.constant(true),
      ignoreDuplicateSlashes: fc.constant(true),
      useSemicolonDelimiter: fc.constantFrom(true, false, false),
      maxParamLength: fc.constant(10),
    },
    { requiredKeys: [] },
  ),
  requests: fc.array(request, { minLength: 16, maxLength: 16 }),
});

async function start({ natives, sets, routerOptions }, isListed) {
  // Fastify 5.0 reads these at the top.
  const app = Fastify(
    "routerOptions" in Fastify({ routerOptions: {} }).initialConfig ? { routerOptions } : { ...routerOptions },
  );
  const addNatives = (late) => {
    for (const { url, method, constraints } of natives.filter(({ isLate }) => isLate === late)) {
      try {
        app.route({ url, method, constraints, handler: () => `native ${url}` });
      } catch {
        // Two of them have one path.
      }
    }
  };
  addNatives(false);
  for (const [set, { prefix, mountedAt, routes }] of sets.entries()) {
    const drawn = draw((r) => {
      for (const [index, { path, via, needs, takesSlashes }] of routes.entries()) {
        const constraints = takesSlashes && path.includes(":p0") ? { p0: /.+/ } : {};
        if (needs === "host") constraints.host = "a.test";
        const declare = () =>
          r.match(path, { to: (c) => ({ set, index, params: c.params }), via, constraints, as: null });
        if (needs === "code") r.constraints(({ host }) => host === "b.test", declare);
        else declare();
      }
    });
    const outer = mountedAt ? draw((r) => r.mount(drawn, { at: mountedAt })) : drawn;
    await app.register(turnout, { routes: outer, prefix, exposeRoutes: true });
  }
  addNatives(true);
  await app.ready();
  if (!isListed) app.printRoutes = () => "a format that is yet to come";
  return { client: await listen(app.routing), findRoute: vi.spyOn(app, "findRoute") };
}

it("answers as a trial lookup would, whatever the native routes and the router's options", async () => {
  const counts = { direct: 0, native: 0 };
  const property = fc.asyncProperty(scene, async (scene) => {
    const [listed, unlisted] = [await start(scene, true), await start(scene, false)];
    const paths = scene.sets.flatMap(({ prefix, mountedAt, routes }) =>
      routes.map(({ path }) => prefix + mountedAt + path),
    );
    for (const { near, values, end, method, host } of scene.requests) {
      let next = 0;
      const url = paths[near % paths.length].replace(/[:*]\w+|\(b\)/g, () => values[next++ % 3]) + end;
      listed.findRoute.mockClear();
      unlisted.findRoute.mockClear();
      const [answer, expected] = await Promise.all(
        [listed, unlisted].map(({ client }) => client.send(method, url, { headers: { host } })),
      );
      expect([url, answer.status, answer.text]).toEqual([url, expected.status, expected.text]);
      expect(unlisted.findRoute).toHaveBeenCalled();
      if (listed.findRoute.mock.calls.length === 0) counts.direct++;
      if (answer.text.startsWith("native")) counts.native++;
    }
  });
  await fc.assert(property, { seed: 13, numRuns: Number(process.env.PROPERTY_RUNS ?? 60), endOnFailure: true });
  expect(counts.direct).toBeGreaterThan(20);
  expect(counts.native).toBeGreaterThan(20);
}, 300_000);
