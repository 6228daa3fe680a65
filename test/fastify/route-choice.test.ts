import Fastify from "fastify";
import { draw } from "turnout";
import turnout from "turnout/fastify";
import { expect, it } from "vitest";
import { MODES, serve, textsOf } from "./support.js";

it("gives native routes the URLs that they match, and an exposed route all its other spellings", async () => {
  const app = Fastify().get("/health", () => "native");
  app.get("/*", () => "static file").get("/:tenant/settings", () => "native");
  await app.register(async (later) => void later.get("/songs/:id/lyrics", () => "native"));
  const url = (c) => c.native.request.routeOptions.url;
  const client = await serve(
    app,
    (r) => ["photos", "photos/:id", "files/*path", "songs/:id/:part", "a/:id/b"].map((path) => r.get(path, url)),
    { exposeRoutes: true },
  );

  expect(await textsOf(client, ["/photos", "/photos?q=/", "/a/7/b?x"])).toEqual(["/photos", "/photos", "/a/:id/b"]);

  const paths = ["/photos/settings", "/files/settings", "/songs/1/lyrics", "/photos.json", "/a/%37/b", "/photos/"];
  expect(await textsOf(client, paths)).toEqual(["native", "native", "native", "/photos", "/a/:id/b", "/photos"]);
});

it("enters the exposed route for a mounted set, a request constraint or a suffix in a param", async () => {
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
  expect(await textsOf(client, ["/shops/1/items/234", "/photos/a.json"])).toEqual([
    "/shops/:id/items/:id",
    "/photos/:name",
  ]);
  expect((await client.send("GET", "/photos/7", { headers: { host: "api.example.test" } })).text).toBe("/photos/:id");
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

it.each([
  ["copies the constraints", (find) => (options) => find({ ...options, constraints: { ...options.constraints } })],
  ["gives each route its own handler", (find) => (options) => ({ ...find(options), handler() {} })],
])("fails at start-up on a Fastify whose findRoute %s", async (_, change) => {
  const app = Fastify();
  app.findRoute = change(app.findRoute.bind(app));
  const started = serve(app, (r) => r.get("a", () => "a"), { exposeRoutes: true });
  await expect(started).rejects.toMatchObject({ code: "unsupported_fastify" });
});

it("fails at start-up on a Fastify that hides its catch-all parser", async () => {
  const app = Object.assign(Fastify(), { hasContentTypeParser: () => false });
  await expect(serve(app, (r) => r.get("a", () => "a"))).rejects.toMatchObject({ code: "unsupported_fastify" });
});
