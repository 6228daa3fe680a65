import { action, draw } from "turnout";
import { native } from "turnout/node";
import { describe, expect, it } from "vitest";
import { thrownBy } from "../support/errors.js";
import { HOSTS } from "../support/hosts.js";

const handler = () => "open";
const deny = (c) => c.text("denied", 403);

describe("meta", () => {
  it("merges inward, and not sideways", () => {
    const { table } = draw((r) => {
      r.scope({ meta: { area: "admin", level: 1 } }, () => {
        r.resource("photo", { only: "show", meta: { level: 2 } }, () => r.get("zoom", { meta: { area: undefined } }));
        r.get("a", handler);
      });
      r.get("b", handler);
    });
    const inner = { area: "admin", level: 2 };
    expect(table.map(({ meta }) => meta)).toEqual([inner, inner, { area: "admin", level: 1 }, {}]);
  });

  it("is a frozen copy at any depth", () => {
    const meta = { roles: ["admin"], limits: { max: 1 }, test: handler };
    meta.limits.owner = meta.limits;
    const [route] = draw((r) => r.get("a", handler, { meta })).table;
    meta.roles.push("guest");
    expect(route.meta).toMatchObject({ roles: ["admin"], test: handler });
    for (const part of [route.meta, route.meta.roles, route.meta.limits.owner])
      expect(Object.isFrozen(part)).toBe(true);
    expect(() => route.meta.roles.push("guest")).toThrow(TypeError);
  });

  it("leaves a record without it as it prints and compares", () => {
    const [route] = draw((r) => r.get("a", handler)).table;
    expect(Object.keys(route)).toEqual(["index", "name", "verbs", "pattern", "controller", "action", "source"]);
  });
});

it("takes meta, openapi and fastify for params or constraints where they hold no object", () => {
  const routes = draw((r) => {
    r.get("a", handler, { meta: "x", openapi: true, fastify: 1 });
    r.get("b/:meta", handler, { meta: /\d+/ });
  });
  expect(routes.recognize("GET", "/a").params).toEqual({ meta: "x", openapi: true, fastify: 1 });
  expect([routes.recognize("GET", "/b/1").params, routes.recognize("GET", "/b/x")]).toEqual([{ meta: "1" }, null]);
});

it.each([
  [{ fastify: { prehandler: handler } }, 'Did you mean "preHandler"?'],
  [{ fastify: { onRequest: [undefined] } }, "a function or a list of functions"],
  [{ fastify: { url: "/b" } }, 'cannot set "url"'],
  [{ config: { rateLimit: {} } }, "fastify: { config"],
  [{ openapi: { sumary: "a" } }, 'Did you mean "summary"?'],
  [{ openapi: { tags: "a" } }, "a list of strings"],
  [{ openapi: { shwo: {} } }, 'Did you mean "show"?'],
  [{ openapi: { show: { hidden: true } } }, '"openapi.show" has no key "hidden"'],
  [{ meta: ["a"] }, "a plain object"],
  [{ use: [{ run: deny, onyl: "show" }] }, 'Did you mean "only"?'],
  [{ use: [{ only: "show" }] }, "a (c, next) function"],
  [{ use: [{ run: deny, only: [] }] }, "would never run"],
  [{ use: [{ run: deny, only: null }] }, "a list of names"],
  [{ use: [{ run: deny, only: "show", except: "edit" }] }, "Keep one"],
  [{ use: [{ run: deny, only: ["show", "destory"] }] }, 'Did you mean "destroy"?'],
  [{ use: [{ run: deny, except: "idnex" }] }, 'Did you mean "index"?'],
  [{ only: "index", use: [{ run: deny, only: "destroy" }] }, "none of the routes that it covers"],
])("refuses %j on a resource", (options, hint) => {
  const error = thrownBy(() => draw((r) => r.resources("photos", options)));
  expect(error).toMatchObject({ name: "RouteDefinitionError", file: import.meta.filename });
  expect(error.message).toContain(hint);
});

it("checks a filter's names against a mounted set, and not against routes outside its block", () => {
  const inner = draw((r) => r.resources("photos", { only: "show" }));
  const use = [{ run: deny, only: "edit" }];
  expect(thrownBy(() => draw((r) => r.mount(inner, { at: "a", use }))).code).toBe("unknown_action");
  expect(thrownBy(() => draw((r) => [r.resources("photos"), r.scope({ use }, () => {})])).code).toBe("unknown_action");
});

describe("filters in use", () => {
  const [{ serve }] = HOSTS;
  const photos = { index: handler, show: handler, markRead: handler };

  /** The paths that answer 403. Every other one must answer 200. */
  async function deniedAmong(paths, block) {
    const app = await serve(draw(block), { options: { controllers: { photos } } });
    const statuses = await Promise.all(paths.map(async (path) => (await app.get(path)).status));
    expect(statuses.filter((status) => status !== 200 && status !== 403)).toEqual([]);
    return paths.filter((_, index) => statuses[index] === 403);
  }

  it("knows the action of every kind of target, in any spelling", async () => {
    const guarded = ["/a", "/b", "/mark-read", "/c"];
    const rest = ["/d", "/e/1"];
    const withFilter = (filter) => (r) =>
      r.scope({ use: [{ run: deny, ...filter }] }, () => {
        r.get("a", "photos#mark_read");
        r.get("b", action(photos, "mark_read"));
        r.get("mark-read", handler);
        r.get("c", handler, { action: "markRead" });
        r.get("d", "photos#show");
        r.get("e/:id", handler);
      });
    expect(await deniedAmong([...guarded, ...rest], withFilter({ only: "markRead" }))).toEqual(guarded);
    expect(await deniedAmong([...guarded, ...rest], withFilter({ except: "markRead" }))).toEqual(rest);
  });

  it.each([
    ["a function", deny],
    ["a native step", native((_req, res) => res.writeHead(403).end())],
  ])("decides per request behind an :action segment, for %s", async (_, run) => {
    const guarded = ["markRead", "mark_read", "mark-read", "mark__Read", "mark%5Fread"].map((name) => `/p/${name}`);
    const withFilter = (filter) => (r) => r.get("p(/:action)", { controller: "photos", use: [{ run, ...filter }] });
    const paths = [...guarded, "/p/show", "/p"];
    expect(await deniedAmong(paths, withFilter({ only: "mark_read" }))).toEqual(guarded);
    expect(await deniedAmong(paths, withFilter({ except: ["show", "index"] }))).toEqual(guarded);
  });

  it("goes by the inner route's action on a mount", async () => {
    const inner = draw((r) => r.resources("photos", { only: ["index", "show"] }));
    const middle = draw((r) => r.mount(inner, "b"));
    const block = (r) => r.mount(middle, { at: "a", use: [{ run: deny, only: "show" }] });
    expect(await deniedAmong(["/a/b/photos", "/a/b/photos/1"], block)).toEqual(["/a/b/photos/1"]);
  });

  it("refuses at start-up a name that no controller behind an :action segment has", async () => {
    const block = (r) => r.get(":action", { controller: "photos", use: [{ run: deny, only: "shwo" }] });
    await expect(deniedAmong([], block)).rejects.toThrow('Did you mean "show"?');
  });
});
