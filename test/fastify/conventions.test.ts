import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import formbody from "@fastify/formbody";
import Fastify from "fastify";
import { draw, pass } from "turnout";
import { native } from "turnout/fastify";
import { native as nodeNative } from "turnout/node";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { deferred, listen, readText } from "../support/http.js";
import { listenHttp2 } from "../support/http2.js";
import { FORM, hasHandlerTimeout, MODES, multipart, serve } from "./support.js";

const echoBody = async (c) => ({ body: await c.body() });
const slowOnSend = (_request, _reply, payload) => sleep(5, payload);

describe.each([...MODES, { mode: "exposeRoutes over HTTP/2", exposeRoutes: true, http2: true }])(
  "on Fastify with $mode",
  ({ exposeRoutes, http2 }) => {
    const create = (options = {}) => Fastify({ http2, ...options });
    const start = (app, declare, options = {}) =>
      serve(app, declare, { exposeRoutes, ...options }, http2 ? listenHttp2 : listen);

    it("reads the body from a preParsing stream of strings", async () => {
      const app = create().addHook("preParsing", async (_request, _reply, payload) =>
        Readable.from([...(await readText(payload))]),
      );
      const client = await start(app, (r) => r.post("a", echoBody));
      expect((await client.post("/a", '{"a":"é"}')).json).toEqual({ body: { a: "é" } });
      expect((await client.post("/a", "a=1", FORM)).json).toEqual({ body: { a: "1" } });
    });

    it.runIf(hasHandlerTimeout)("drops a listener's answer and destroys a stream after handlerTimeout", async () => {
      const [late, answered, stream] = [deferred(), deferred(), new PassThrough()];
      const client = await start(create({ handlerTimeout: 20 }), (r) => {
        r.mount((_req, res) => late.promise.then(() => answered.resolve(res.writeHead(200).end("late"))), "app");
        r.get("stream", () => late.promise.then(() => stream));
      });
      const answers = await Promise.all([client.get("/app"), client.get("/stream")]);
      expect(answers.map(({ status }) => status)).toEqual([503, 503]);
      late.resolve();
      await answered.promise;
      await vi.waitFor(() => expect(stream.destroyed).toBe(true));
    });

    it.runIf(hasHandlerTimeout)("aborts c.signal on handlerTimeout, and runs nothing further", async () => {
      const action = vi.fn();
      const aborted = (c, next) => new Promise((resolve) => c.signal.addEventListener("abort", resolve)).then(next);
      const app = create({ handlerTimeout: 20 }).addHook("onSend", slowOnSend);
      const client = await start(app, (r) => r.get("a", action, { use: [aborted] }));
      expect((await client.get("/a")).status).toBe(503);
      expect(action).not.toHaveBeenCalled();
    });

    it.each([false, true])("stops at a use that replies and calls next(), with slow onSend: %s", async (isSlow) => {
      const action = vi.fn();
      const app = isSlow ? create().addHook("onSend", slowOnSend) : create();
      const refuse = (c, next) => c.native.reply.code(401).send("no") && next();
      const client = await start(app, (r) => r.delete("a", action, { use: [refuse] }));
      expect(await client.send("DELETE", "/a")).toMatchObject({ status: 401, text: "no" });
      expect(action).not.toHaveBeenCalled();
    });

    it("keeps the prefix's params in every hook, in constraints and in c.params", async () => {
      const seen = [];
      const app = create();
      for (const hook of ["onRequest", "preParsing", "preValidation", "preHandler", "onSend", "onResponse"])
        app.addHook(hook, async (request) => void seen.push({ ...request.params }));
      const constraints = (request) => request.params.org === "café";
      const client = await start(app, (r) => r.get("repos/:id", (c) => c.params, { constraints }), {
        prefix: "/orgs/:org",
      });
      const params = { org: "café", id: "7", format: "json" };
      expect((await client.get("/orgs/caf%C3%A9/repos/7.json")).json).toEqual(params);
      await vi.waitFor(() => expect(seen).toEqual(Array(6).fill(params)));
    });

    it("sends every JSON answer through preSerialization and the app's serializer, on HEAD too", async () => {
      class User {
        name = "a";
      }
      const typed = (type) => (c) => c.json({ a: 1 }, { headers: { "content-type": type } });
      const answers = [
        [() => new User(), { name: "a" }],
        [() => null, null],
        [() => 0, 0],
        [(c) => c.json('a "b"'), 'a "b"'],
        [(c) => c.json(undefined), null],
        [(c) => c.json(Object.assign(new Error(), { code: 1 })), { code: 1 }],
        [(c) => c.json({ a: 1, pipe() {} }), { a: 1 }],
        [typed("application/problem+json"), { a: 1 }, "application/problem+json"],
        [typed("application/json"), { a: 1 }, "application/json"],
        [typed("application/x-own"), { a: 1 }, "application/x-own"],
      ];
      const app = create().addHook("preSerialization", async (_request, _reply, data) => ({ data }));
      app.setReplySerializer((payload) => JSON.stringify([payload]));
      const client = await start(app, (r) => {
        for (const [index, [handler]] of answers.entries()) r.get(`a${index}`, handler);
        r.get("schema", () => ({ a: 1, b: 2 }), { schema: { response: z.object({ a: z.number() }) } });
      });
      for (const [index, [, data, type = "application/json; charset=utf-8"]] of answers.entries()) {
        const [get, head] = [await client.get(`/a${index}`), await client.send("HEAD", `/a${index}`)];
        expect([get.json, get.headers["content-type"]]).toEqual([[{ data }], type]);
        expect([head.status, head.text, head.headers["content-length"]]).toEqual([200, "", `${get.bytes.length}`]);
      }
      expect((await client.get("/schema")).json).toEqual([{ data: { a: 1 } }]);
    });

    it("keeps a string valid JSON, and uses a serializer that a hook sets", async () => {
      const app = create().addHook("onRequest", async (request, reply) => {
        if (request.query.own) reply.type("text/x-own").serializer((value) => `own ${value.a}`);
      });
      app.addHook("preSerialization", async (_request, _reply, data) =>
        typeof data === "object" ? { ...data } : data,
      );
      const client = await start(app, (r) => {
        r.get("string", (c) => c.json("a"));
        r.get("object", () => ({ a: 1 }));
      });
      expect([(await client.get("/string")).text, (await client.get("/object?own=1")).text]).toEqual(['"a"', "own 1"]);
    });

    it("uses the headers that a hook assigns, for handlers, constraints, bodies and mounted apps", async () => {
      const app = create().addHook("onRequest", async (request) => {
        request.headers = { "x-role": "guest", "user-agent": "bot", "content-type": "application/json" };
      });
      const client = await start(app, (r) => {
        r.post("a", () => "admin", { constraints: (request) => request.headers["x-role"] === "admin" });
        r.post("a", async (c) => [c.headers["x-role"], await c.body()]);
        r.mount((req, res) => res.end(req.headers["x-role"]), "app");
        r.get("bots", () => "bots", { constraints: { userAgent: /bot/ } });
      });
      const forged = { "x-role": "admin" };
      expect((await client.post("/a", '{"a":1}', "text/plain", forged)).json).toEqual(["guest", { a: 1 }]);
      expect((await client.get("/app", forged)).text).toBe("guest");
      expect((await client.get("/bots")).text).toBe("bots");
    });

    it("answers 500 to an Error that native() returns, and keeps a status that it only sets", async () => {
      const handlers = {
        error: async () => new Error("broken"),
        sync: () => new Error("broken"),
        created: async (_request, reply) => void reply.code(201),
        ok: async (_request, reply) => void reply.status(200),
        nothing: async () => {},
      };
      const client = await start(create(), (r) => {
        for (const [path, handler] of Object.entries(handlers)) r.get(path, native(handler));
      });
      const answers = await Promise.all(Object.keys(handlers).map((path) => client.get(`/${path}`)));
      expect(answers.map(({ status }) => status)).toEqual([500, 500, 201, 200, 204]);
    });

    it("takes back a header that was set on res before a pass", async () => {
      const setHeader = nodeNative((_req, res, next) => next(void res.setHeader("x-middleware", "1")));
      const client = await start(create(), (r) => {
        r.get("a", (c) => void c.native.res.setHeader("x-first", "1") ?? pass, { use: [setHeader] });
        r.get("a", () => "second");
      });
      const { text, headers } = await client.get("/a");
      expect([text, headers["x-first"], headers["x-middleware"]]).toEqual(["second", undefined, undefined]);
    });

    it.each([false, true])("overrides the method, with @fastify/formbody: %s", async (hasFormbody) => {
      const app = create();
      if (hasFormbody) await app.register(formbody);
      const echo = (req, res) => readText(req).then((text) => res.end(`${req.method} ${text}`));
      const show = async (c) => `${c.method} ${(await c.body())?.title}`;
      const inner = draw((r) => r.post("passes", () => pass));
      const declare = (r) => {
        r.patch("a", show);
        r.delete("passes", show);
        r.mount(inner, "/");
        r.mount(echo, "app");
        r.mount(echo, { at: "passes", as: "second" });
      };
      const client = await start(app, declare, { methodOverride: true });
      const texts = await Promise.all([
        client.post("/a", "_method=patch&title=x", FORM),
        client.post("/a", ...multipart({ _method: "PATCH", title: "x" })),
        client.post("/a?_method=PATCH", '{"title":"x"}'),
        client.post("/a", "title=x", FORM, { "x-http-method-override": "PATCH" }),
        client.post("/app", "_method=patch&title=x", FORM),
        client.post("/app?_method=PUT", "title=x", FORM),
        client.post("/passes", "title=x", FORM),
      ]).then((answers) => answers.map(({ text }) => text));
      expect(texts).toEqual([
        ...Array(4).fill("PATCH x"),
        "POST _method=patch&title=x",
        "POST title=x",
        "POST title=x",
      ]);
      expect((await client.post("/a", "title=x", FORM)).status).toBe(404);
    });
  },
);
