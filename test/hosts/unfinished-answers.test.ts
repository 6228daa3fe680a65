import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { bodyParser } from "@koa/bodyparser";
import compression from "compression";
import express5 from "express";
import express4 from "express4";
import Koa from "koa";
import { draw } from "turnout";
import onExpress, { native } from "turnout/express";
import onKoa from "turnout/koa";
import { native as nodeNative } from "turnout/node";
import { describe, expect, it, vi } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { deferred, listen } from "../support/http.js";

const FORM = "application/x-www-form-urlencoded";
const THIS_FILE = fileURLToPath(import.meta.url);
const ignore = () => {};
const updateOnly = draw((r) => r.patch("albums/:id", () => "updated"));

describe.each([
  { name: "Express 4", express: express4 },
  { name: "Express 5", express: express5 },
])("on $name", ({ express }) => {
  const serve = (block) =>
    listen(
      express()
        .engine("ts", (_file, _locals, done) => setImmediate(done, null, "page"))
        .use(onExpress(draw(block))),
    );
  const call = ({ native: { res } }, method, ...args) => promisify(res[method]).apply(res, args);

  it("takes rendering to a callback for no answer", async () => {
    const mail = async (c, next) => (await call(c, "render", THIS_FILE)) && next();
    const app = await serve((r) =>
      r.get("a", async (c) => c.html(`<p>${await call(c, "render", THIS_FILE)}`), { use: [mail] }),
    );
    expect((await app.get("/a")).text).toBe("<p>page");
  });

  it("stops at a guard whose page is still being rendered", async () => {
    const action = vi.fn();
    const guard = ({ native: { res } }, next) => {
      res.render(THIS_FILE, (_, page) => res.status(401).send(page));
      return next();
    };
    expect((await (await serve((r) => r.get("a", action, { use: [guard] }))).get("/a")).status).toBe(401);
    expect(action).not.toHaveBeenCalled();
  });

  it("stops at native middleware that sends a page and calls next(), and only there", async () => {
    const action = vi.fn();
    const sending = (method) => native((_req, res, next) => void res.status(401)[method](THIS_FILE) ?? next());
    const app = await serve((r) => {
      r.get("render", action, { use: [sending("render")] });
      r.get("file", action, { use: [sending("sendFile")] });
      r.get("string", ignore, { use: [native((_req, res, next) => res.render(THIS_FILE, next))] });
    });
    for (const path of ["/render", "/file"]) expect((await app.get(path)).status).toBe(401);
    expect([(await app.get("/string")).status, action.mock.calls]).toEqual([204, []]);
  });

  it("sends the reply that follows a failed sendFile", async () => {
    const rescue = (c, next) => next().catch(() => c.text("rescued", 404));
    const app = await serve((r) => {
      r.get("missing", (c) => call(c, "sendFile", `${THIS_FILE}.missing`), { use: [rescue] });
      r.get("relative", (c) => c.native.res.sendFile("relative"), { use: [rescue] });
    });
    for (const path of ["/missing", "/relative"]) expect((await app.get(path)).text).toBe("rescued");
  });

  it("leaves the host a form that methodOverride has read", async () => {
    const app = express()
      .use(onExpress(updateOnly, { methodOverride: true }), express.urlencoded({ extended: false }))
      .post("/albums/:id", (req, res) => res.json(req.body));
    expect((await (await listen(app)).post("/albums/1", "title=Blue", FORM)).text).toBe('{"title":"Blue"}');
  });
});

it("leaves Koa a form that methodOverride has read", async () => {
  const app = new Koa()
    .use(onKoa(updateOnly, { methodOverride: true }))
    .use(bodyParser())
    .use((ctx) => Object.assign(ctx, { body: ctx.request.body }));
  expect((await (await listen(app.callback())).post("/albums/1", "title=Blue", FORM)).text).toBe('{"title":"Blue"}');
});

describe.each(HOSTS.filter(({ adapter }) => adapter !== "fetch"))("res on $name", ({ serve }) => {
  it("stops at a guard whose end() a native step has put off", async () => {
    const action = vi.fn();
    function guard({ native: { res } }, next) {
      res.writeHead(401, { "content-type": "text/plain" });
      res.end("No");
      return next();
    }
    const app = await serve((r) => r.get("a", action, { use: [nodeNative(compression({ threshold: 0 })), guard] }));
    expect([(await app.get("/a", { "accept-encoding": "gzip" })).status, action.mock.calls]).toEqual([401, []]);
  });

  it("takes a pipe for no answer once its source has failed, or has ended and left res open", async () => {
    function missing(c) {
      const file = createReadStream(`${THIS_FILE}.missing`);
      file.pipe(c.native.res);
      return once(file, "error").then(() => c.text("missing", 404));
    }
    async function prelude(c, next) {
      const head = Readable.from(["head,"]);
      head.pipe(c.native.res, { end: false });
      await once(head, "end");
      return next();
    }
    const app = await serve((r) => {
      r.get("missing", missing);
      r.get("parts", (c) => void c.native.res.end("rest"), { use: [prelude] });
    });
    expect([(await app.get("/missing")).text, (await app.get("/parts")).text]).toEqual(["missing", "head,rest"]);
  });
});

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("finds a dropped respondTo that is async, and survives its failure", async () => {
    const app = await serve((r) => {
      r.get("dropped", (c) => void c.respondTo({ json: async () => ({}) }));
      r.get("failing", (c) => void c.respondTo({ json: () => Promise.reject(new Error("late")) }));
      r.get("empty", (c) => c.respondTo({ json: async () => {} }));
    });
    for (const path of ["/dropped", "/failing"]) await app.get(path);
    expect((await app.get("/empty")).status).toBe(204);
    expect(app.errors.map(({ code }) => code)).toEqual(["dropped_reply", "dropped_reply"]);
  });

  it("does not blame a handler for a reply that middleware holds in reserve", async () => {
    function deadline(c, next) {
      const result = next();
      const tooSlow = c.text("Too slow", 504);
      return Promise.race([result, deferred().promise.then(() => tooSlow)]);
    }
    const app = await serve((r) => r.delete("a", async () => {}, { use: [deadline] }));
    expect((await app.send("DELETE", "/a")).status).toBe(204);
  });

  it("frames and labels an answer itself, whatever headers were copied to it", async () => {
    const html = (c, next) => c.header("content-type", "text/html") ?? next();
    const app = await serve((r) => {
      r.get("chunked", (c) => c.text("abc", { headers: { "transfer-encoding": "chunked" } }));
      r.get("long", (c) => c.text("abc", { headers: { "content-length": 10 } }));
      r.get("events", (c) => c.sse([]), { use: [html] });
    });
    expect([(await app.get("/chunked")).text, (await app.get("/long")).text]).toEqual(["abc", "abc"]);
    expect((await app.get("/events")).headers["content-type"]).toContain("text/event-stream");
  });

  it("closes a quiet stream of events when the client leaves", async () => {
    const cancel = vi.fn();
    const sources = { web: new ReadableStream({ cancel }), node: new Readable({ objectMode: true, read: ignore }) };
    const app = await serve((r) => r.get(":kind", (c) => c.sse(sources[c.params.kind])));
    for (const path of ["/web", "/node"]) {
      const request = app.open("GET", path).on("error", ignore).end();
      const [response] = await once(request, "response");
      await once(response.on("error", ignore), "data");
      request.destroy();
    }
    await vi.waitUntil(() => cancel.mock.calls.length === 1 && sources.node.destroyed, { interval: 5 });
    expect(app.errors).toEqual([]);
  });
});
