import { gunzipSync } from "node:zlib";
import Koa3 from "koa";
import compress from "koa-compress";
import mount from "koa-mount";
import Koa2 from "koa2";
import { draw, pass } from "turnout";
import turnout, { native } from "turnout/koa";
import { describe, expect, it } from "vitest";
import { listen } from "../support/http.js";

describe.each([
  { name: "Koa 2", Koa: Koa2 },
  { name: "Koa 3", Koa: Koa3 },
])("$name", ({ Koa }) => {
  const start = (...middleware) => listen(middleware.reduce((app, each) => app.use(each), new Koa()).callback());

  it("leaves later middleware an untouched context", async () => {
    const client = await start(turnout(draw((r) => r.get(":id", () => pass))), (ctx) => {
      ctx.body = [ctx.params, ctx._matchedRoute, ctx.status];
    });
    expect((await client.get("/7")).json).toEqual([null, null, 404]);
  });

  it("shows earlier middleware the answer, the params and the pattern", async () => {
    const metrics = async (ctx, next) => {
      await next();
      ctx.body = [ctx.body, ctx.params, ctx._matchedRoute, ctx.routerPath, ctx._matchedRouteName];
    };
    const client = await start(
      metrics,
      turnout(
        draw((r) =>
          r.get("photos/:id", (c) => c.text("answer", { headers: { "content-type": "application/json" } }), {
            as: "photo",
          }),
        ),
      ),
    );
    expect((await client.get("/photos/7")).json).toEqual([
      "answer",
      { id: "7" },
      "/photos/:id(.:format)",
      "/photos/:id(.:format)",
      "photo",
    ]);
  });

  it("knows its whole prefix under nested koa-mount", async () => {
    const client = await start(mount("/a", mount("/b/", turnout(draw((r) => r.get("here", (c) => c.paths.here()))))));
    expect((await client.get("/a/b/here")).text).toBe("/a/b/here");
  });

  it("is compressed by koa-compress, around turnout or inside native()", async () => {
    const text = "a".repeat(5000);
    const outside = await start(compress(), turnout(draw((r) => r.get("a", () => text))));
    const inside = await start(turnout(draw((r) => r.get("a", () => text, { use: [native(compress())] }))));
    for (const client of [outside, inside])
      expect(String(gunzipSync((await client.get("/a", { "accept-encoding": "gzip" })).bytes))).toBe(text);
  });

  it("keeps the 404 of native middleware that does not call next(), and takes a body back on pass", async () => {
    const routes = draw((r) => {
      r.get("hidden", () => "secret", { use: [native(() => {})] });
      r.get(
        "passed",
        native((ctx) => Object.assign(ctx, { body: "secret" })),
        { use: [(_, next) => next().then(() => pass)] },
      );
    });
    const client = await start(turnout(routes));
    for (const path of ["/hidden", "/passed"])
      expect(await client.get(path)).toMatchObject({ status: 404, text: "Not Found" });
  });

  it("runs Koa's own middleware through native()", async () => {
    const recover = native((ctx, next) => next().catch(() => Object.assign(ctx, { status: 503, body: "recovered" })));
    const routes = draw((r) => {
      r.get("fails", () => Promise.reject(new Error("failed")), { use: [recover] });
      r.get(
        ":id",
        native((_ctx, next) => next()),
      );
      r.get(
        ":id",
        native((ctx) => Object.assign(ctx, { body: ctx.params })),
      );
    });
    const client = await start(turnout(routes));
    expect(await client.get("/fails")).toMatchObject({ status: 503, text: "recovered" });
    expect((await client.get("/7")).json).toEqual({ id: "7" });
  });
});
