// What a team expects of its host still holds when a route moves to turnout.
import { once } from "node:events";
import { Readable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
import { Hono } from "hono";
import { HttpError, pass, provide } from "turnout";
import { native } from "turnout/node";
import { describe, expect, it, vi } from "vitest";
import { HOSTS, needsNode, skipIf } from "../support/hosts.js";
import { deferred, listen, read } from "../support/http.js";

const REFUSALS = {
  fastify: ({ reply }) => reply.code(401).send("no"),
  express: ({ reply }) => reply.status(401).send("no"),
  koa: ({ reply }) => Object.assign(reply, { status: 401, body: "no" }),
  node: ({ reply }) => reply.writeHead(401).end("no"),
};
const refuseRaw = ({ res }) => Object.assign(res, { statusCode: 401 }).end("no");
const refuseSlowly = ({ res }) => setImmediate(() => res.end("no"), res.writeHead(401));
const pipeRefusal = ({ res }) => Readable.from(["no"]).pipe(Object.assign(res, { statusCode: 401 }));

/** One raw block that holds "hello". */
const ZSTD = Buffer.from("28b52ffd200529000068656c6c6f", "hex");

describe.each(HOSTS)("on $name", ({ serve, adapter, http2 }) => {
  it("runs nothing further once middleware has answered through c.native", async () => {
    needsNode(adapter);
    const destroy = vi.fn();
    const after = (refuse, then) => (c, next) => void refuse(c.native) ?? then(next);
    const guards = [
      ...[REFUSALS[adapter], refuseRaw, refuseSlowly, pipeRefusal].map((refuse) => after(refuse, (next) => next())),
      after(refuseRaw, () => pass),
      native((_req, res, next) => next(void refuseRaw({ res }))),
    ];
    const app = await serve((r) => {
      for (const [index, guard] of guards.entries()) r.delete(`${index}`, destroy, { use: [guard, destroy] });
      r.delete("constrained", destroy, { constraints: (request) => refuseRaw(request.native) });
      r.delete(":any", destroy);
    });
    for (const path of [...guards.keys(), "constrained"])
      expect(await app.send("DELETE", `/${path}`), `${path}`).toMatchObject({ status: 401, text: "no" });
    expect([destroy.mock.calls, app.errors]).toEqual([[], []]);
  });

  it("drops what a mounted app writes after the response, and closes its stream", async () => {
    const late = deferred();
    const app = await serve((r) => r.mount((_req, res) => late.resolve(res.end("first")), "app"));
    expect((await app.get("/app")).text).toBe("first");
    const [res, stream] = [await late.promise, new Readable({ read() {} })];
    res.setHeader("x-late", "1");
    res.writeHead(200).end("second");
    stream.pipe(res);
    expect(stream.destroyed).toBe(true);
  });

  it("gives a Blob its Content-Length, on HEAD too", async () => {
    const app = await serve((r) => r.get("a", () => new Blob(["é"], { type: "text/csv" })));
    const headers = { "content-length": "2", "content-type": "text/csv" };
    expect(await app.get("/a")).toMatchObject({ text: "é", headers });
    expect(await app.send("HEAD", "/a")).toMatchObject({ text: "", headers });
  });

  it("keeps Content-Encoding on a fetched body exactly where it is still encoded", async () => {
    const bodies = {
      gzip: gzipSync("hello"),
      zstd: ZSTD,
      compress: Buffer.from("packed"),
      "zstd, gzip": gzipSync(ZSTD),
    };
    const upstream = await listen((req, res) => {
      const coding = decodeURIComponent(req.url.slice(1));
      res.writeHead(200, { "content-encoding": coding }).end(bodies[coding]);
    });
    const app = await serve((r) => r.get(":coding", (c) => fetch(`http://127.0.0.1:${upstream.port}${c.path}`)));
    for (const [coding, sent] of Object.entries(bodies)) {
      const { headers, bytes } = await app.get(`/${encodeURIComponent(coding)}`);
      const expected = bytes.equals(sent) ? [coding, sent] : [undefined, Buffer.from("hello")];
      expect([headers["content-encoding"], bytes], coding).toEqual(expected);
    }
    expect(String(gunzipSync(bodies.gzip))).toBe((await app.get("/gzip")).text);
  });

  it("shows the params of the host's prefix, and lets no request change another's", async () => {
    skipIf(adapter === "koa", "koa-mount has no params");
    const push = (c) => c.params.tags.push("new") && c.params;
    const app = await serve((r) => r.get("repos/:id", push, { defaults: { tags: [] } }), { prefix: "/orgs/:org" });
    for (const org of ["a b", "c"])
      expect((await app.get(`/orgs/${encodeURI(org)}/repos/1`)).json).toEqual({ org, id: "1", tags: ["new"] });
  });

  it("restores the URL after mounted middleware calls next()", async () => {
    const app = await serve((r) => {
      r.mount((_req, _res, next) => next(), "assets");
      r.get("*rest", (c) => c.native.req.url);
    });
    expect((await app.get("/assets/admin")).text).toBe("/assets/admin");
  });

  it("treats a returned error as a thrown one", async () => {
    const app = await serve((r) => r.get("a", () => new HttpError(404, "No such album")));
    expect(await app.get("/a")).toMatchObject({ status: 404, text: "No such album" });
  });

  it("lets middleware catch an error that a handler, a middleware or a provide has returned", async () => {
    const refuse = () => new HttpError(401, "Log in");
    const rescue = (c, next) => next().catch((error) => c.json({ error: error.message }, error.status));
    const app = await serve((r) =>
      r.scope({ use: [rescue] }, (r) => {
        r.get("handler", refuse);
        r.get("async", async () => refuse());
        r.get("middleware", () => "in", { use: [refuse] });
        r.get("provide", () => "in", { use: [provide("user", refuse)] });
      }),
    );
    for (const path of ["/handler", "/async", "/middleware", "/provide"])
      expect(await app.get(path), path).toMatchObject({ status: 401, text: '{"error":"Log in"}' });
  });

  it("sends the headers of a thrown error", async () => {
    skipIf(adapter !== "node" && adapter !== "fetch", "the host's own error handling sends them");
    const headers = { "www-authenticate": "Bearer", "x-bad": "a\nb", "content-length": "1" };
    const app = await serve((r) => r.get("a", () => Promise.reject(new HttpError(401, "Log in.", { headers }))));
    expect(await app.get("/a")).toMatchObject({
      status: 401,
      text: "Log in.",
      headers: { "www-authenticate": "Bearer" },
    });
  });

  describe.runIf(http2)("HTTP/2", () => {
    it("drops connection-level headers, whoever sets them", async () => {
      const headers = { "transfer-encoding": "chunked", "keep-alive": "timeout=5", upgrade: "x", "x-kept": "1" };
      const app = await serve((r) => {
        r.mount(
          new Hono().get("/", () => new Response(new Blob(["events"]).stream(), { headers })),
          "hono",
        );
        r.mount((_req, res) => setImmediate(() => res.writeHead(200, headers).end("events")), "listener");
        r.get("reply", (c) => c.text("events", { headers }));
      });
      for (const path of ["/hono", "/listener", "/reply"]) {
        const response = await app.get(path);
        expect(response, path).toMatchObject({ status: 200, text: "events", headers: { "x-kept": "1" } });
        expect(response.headers).not.toHaveProperty("transfer-encoding");
      }
    });

    it("resets the stream when a response fails half-way", async () => {
      const source = new Readable({ read() {} });
      source.push("start");
      const app = await serve((r) => r.get("a", () => source));
      const [response] = await once(app.open("GET", "/a").end(), "response");
      source.destroy(new Error("failed"));
      await expect(read(response)).rejects.toThrow("aborted");
    });
  });
});
