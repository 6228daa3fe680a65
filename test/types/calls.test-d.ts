import type express from "express";
import { draw, type Handler, type Mapper, type Match, type Middleware, type RouteRecord } from "turnout";
import { expectTypeOf, test } from "vitest";

declare const guard: Middleware;
declare const handler: Handler;
const shared = (r: Mapper): void => r.get("health", handler);

test("arguments may be computed, spread or undefined", () => {
  const options = { use: [guard], as: "a", page: 1 };
  const rest: [string, { as: string }?] = ["c#a"];
  return (r: Mapper, target: string | Handler, app: string | express.Express, any: Record<string, unknown>) => {
    r.get("c/a");
    r.get("c/a", undefined);
    r.get("a", target, undefined);
    r.get("a", { ...options, to: app });
    r.get("a", app);
    r.get("a", any);
    r.get("a", ...rest);
    r.get("a", { call: (c) => c.path }, options);
    r.get("a", { to: { call: (c) => c.path } });
    r.root({ to: (c) => c.path, use: [(_, next) => next()] });
    r.resources("photos", undefined, shared);
    r.resource("photo", options, undefined);
    for (const verb of ["get", "post"] as const) r[verb](":id", (c) => expectTypeOf(c.params.id).toBeString());
  };
});

test("a route function may be generic in its path, and run under any scope", () => {
  return <Path extends string>(r: Mapper, path: Path) => {
    r.get(path, "c#a");
    r.resources(path);
    r.scope(path, shared);
    r.scope({ via: "get" }, (r) => shared(r));
  };
});

test("a generic wrapper's handler gets the route's params", () => {
  const wrap = <Params>(inner: Handler<Params>): Handler<Params> => inner;
  draw((r) => {
    r.get(
      "a/:id",
      wrap((c) => expectTypeOf(c.params).toEqualTypeOf<{ id: string; format?: string }>()),
    );
    r.get(
      "b/:id",
      wrap((c) => expectTypeOf(c.params.id).toBeString()),
      { use: [guard] },
    );
  });
});

test("meta, openapi and fastify take their own objects, or any param", () => {
  draw((r) => {
    r.get("a", (c) => expectTypeOf(c.route.meta.role).toBeUnknown(), { meta: { role: "admin" } });
    r.get("a", "c#a", { meta: "x", openapi: true, fastify: 1 });
    r.post("a", "c#a", { fastify: { bodyLimit: 1 }, openapi: { tags: ["a"], security: [{ bearer: [] }] } });
    r.resources("photos", { openapi: { tags: ["Photos"], show: { summary: "One photo" } } });
  });
});

test("a filter takes only or except", () => {
  draw((r) => {
    r.resources("photos", { use: [guard, { run: (c, next) => c.path && next(), except: ["index", "search"] }] });
    // @ts-expect-error not both
    r.resources("photos", { use: [{ run: guard, only: "show", except: "index" }] });
  });
});

test("a record can be written without meta, and those of a route set have it", () => {
  expectTypeOf<Omit<RouteRecord, "meta">>().toExtend<Match["route"]>();
  expectTypeOf(draw(() => {}).table[0].meta.role).toBeUnknown();
});
