import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import compression from "compression";
import express5 from "express";
import express4 from "express4";
import helmet from "helmet";
import { draw, pass } from "turnout";
import turnout, { native } from "turnout/express";
import { describe, expect, it, vi } from "vitest";
import { createFolder } from "../support/folder.js";
import { echoBody } from "../support/hosts.js";
import { listen, readText } from "../support/http.js";

describe.each([
  { name: "Express 4", express: express4 },
  { name: "Express 5", express: express5 },
])("$name", ({ express }) => {
  it("leaves the host's own routes an untouched request", async () => {
    const routes = draw((r) => r.post(":id", async (c) => (await c.body()) && pass));
    const app = express().use(turnout(routes));
    app.use(express.json(), (req, res) => res.json([req.params, req.route ?? null, req.body]));
    expect((await (await listen(app)).post("/7", '{"a":1}')).json).toEqual([{}, null, { a: 1 }]);
  });

  it("exposes the params and the pattern where metrics tools look", async () => {
    const seen = vi.fn();
    const app = express().use((req, res, next) =>
      next(void res.on("finish", () => seen(req.baseUrl + req.route.path, req.params))),
    );
    app.use(
      "/v1",
      turnout(
        draw((r) =>
          r.mount(
            draw((r) => r.get("photos/:id", () => "")),
            "shop",
          ),
        ),
      ),
    );
    await (await listen(app)).get("/v1/shop/photos/7");
    await vi.waitFor(() => expect(seen).toHaveBeenCalledWith("/v1/shop/photos/:id(.:format)", { id: "7" }));
  });

  it("is compressed by compression, streams too", async () => {
    const text = "a".repeat(100_000);
    const routes = draw((r) => {
      r.get("text", () => text);
      r.get("stream", () => new Response(text));
    });
    const client = await listen(express().use(compression(), turnout(routes)));
    for (const path of ["/text", "/stream"])
      expect(String(gunzipSync((await client.get(path, { "accept-encoding": "gzip" })).bytes))).toBe(text);
  });

  it("runs Express's own handlers and middleware through native()", async () => {
    const file = join(createFolder({ "a.txt": "file" }), "a.txt");
    const routes = draw((r) => {
      r.get(":id", () => "skipped", { use: [native((_req, _res, next) => next("route"))] });
      r.get("file", (c) => c.native.res.sendFile(file));
      r.post(
        ":id",
        native((req, res) => res.json([req.params.id, req.body])),
        { use: [native(helmet()), native(express.json())] },
      );
    });
    const client = await listen(express().use(turnout(routes)));
    expect(await client.post("/7", '{"a":1}')).toMatchObject({
      json: ["7", { a: 1 }],
      headers: { "x-frame-options": "SAMEORIGIN" },
    });
    expect((await client.get("/file")).text).toBe("file");
  });

  it("reads a body that the host's parser skipped, and replays one that it kept as bytes", async () => {
    const routes = draw((r) => {
      r.post("form", echoBody);
      r.mount(async (req, res) => res.end(await readText(req)), "hook");
    });
    const client = await listen(
      express()
        .use("/hook", express.raw({ type: "*/*" }))
        .use(express.json(), turnout(routes)),
    );
    expect((await client.post("/form", "a=1", "application/x-www-form-urlencoded")).json.body).toEqual({ a: "1" });
    expect((await client.post("/hook", '{ "a": 1 }')).text).toBe('{ "a": 1 }');
  });

  it("raises nothing after a mounted app has answered from the parsed body", async () => {
    const errors = vi.fn();
    const routes = draw((r) =>
      r.mount(
        express().use((req, res) => res.json(req.body)),
        "app",
      ),
    );
    const app = express().use((_req, _res, next) => setImmediate(next), express.json(), turnout(routes));
    const client = await listen(app.use((error, _req, _res, _next) => errors(error)));
    for (let round = 0; round < 2; round++) expect((await client.post("/app", '{"a":1}')).json).toEqual({ a: 1 });
    expect(errors).not.toHaveBeenCalled();
  });

  it("names the cause where middleware drained the body and kept nothing", async () => {
    const app = express().use(
      (req, _res, next) => req.resume().on("end", next),
      turnout(draw((r) => r.post("a", echoBody))),
    );
    app.use((error, _req, res, _next) => res.status(500).send(error.code));
    expect((await (await listen(app)).post("/a", "{}")).text).toBe("body_consumed");
  });

  it("logs through req.log where middleware has set one", async () => {
    const child = vi.fn(() => ({ info() {} }));
    const app = express().use((req, _res, next) => next(void Object.assign(req, { log: { child } })));
    await (await listen(app.use(turnout(draw((r) => r.get("a", (c) => c.log.info("x"))))))).get("/a");
    expect(child).toHaveBeenCalledWith({ route: "/a(.:format)" });
  });
});
