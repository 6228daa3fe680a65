// vitest fails the run on any unhandled rejection or uncaught exception, so every test here checks for those too.
import { once } from "node:events";
import { Readable } from "node:stream";
import { native } from "turnout/node";
import { describe, expect, it, vi } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { deferred, read } from "../support/http.js";

const fail = () => {
  throw new Error("failed");
};
const ignore = () => {};

const waitAfter = (_, next) => next().then((result) => new Promise((resolve) => setImmediate(resolve, result)));

describe.each(HOSTS)("on $name", ({ serve, adapter }) => {
  /** Serves `declare` beside a healthy route. `expectHealthy` checks that route, and that no socket is left. */
  async function serveWithCanary(declare) {
    const app = await serve((r) => {
      r.get("canary", () => "alive");
      declare(r);
    });
    async function expectHealthy() {
      expect((await app.get("/canary")).text).toBe("alive");
      await vi.waitFor(async () => expect(await app.openSockets()).toBe(0), { timeout: 5000 });
    }
    return { ...app, expectHealthy };
  }

  it.each([
    ["a handler that throws", (r) => r.get("a", fail)],
    ["a handler that rejects with nothing", (r) => r.get("a", () => Promise.reject())],
    ['a handler that throws "route"', (r) => r.get("a", () => Promise.reject("route"))],
    [
      "a result that JSON cannot hold",
      (r) =>
        r.get("a", () => {
          const cycle = {};
          return Object.assign(cycle, { cycle });
        }),
    ],
    ["a status that is none", (r) => r.get("a", (c) => c.text("", 42))],
    ["a constraint that throws", (r) => r.get("a", ignore, { constraints: fail })],
    ["a constraint that rejects", (r) => r.get(":v", ignore, { constraints: { v: async () => fail() } })],
    ["middleware that throws", (r) => r.get("a", ignore, { use: [fail] })],
    [
      "middleware that throws while its handler fails",
      (r) => r.get("a", async () => fail(), { use: [(_, next) => [next(), fail()]] }),
    ],
    [
      "a failure that middleware did not wait for",
      (r) => r.get("a", async () => fail(), { use: [(_, next) => void next()] }),
    ],
    ["native middleware that rejects", (r) => r.get("a", ignore, { use: [native(async () => fail())] })],
    ["a stream that fails before its first chunk", (r) => r.get("a", () => new Readable({ read: fail }))],
    [
      "a stream that fails while middleware waits",
      (r) => r.get("a", () => new Readable().destroy(new Error("failed")), { use: [waitAfter] }),
    ],
    [
      "a stream that fails while middleware waits before and after",
      (r) => {
        const waitAround = async (c, next) => waitAfter(await c, next);
        r.get("a", () => new Readable().destroy(new Error("failed")), { use: [waitAround, (_, next) => next()] });
      },
    ],
    ["a stream of objects", (r) => r.get("a", () => Readable.from([{ a: 1 }]))],
  ])("answers 500 to %s", async (_, declare) => {
    const app = await serveWithCanary(declare);
    expect((await app.get("/a")).status).toBe(500);
    expect(app.errors).toHaveLength(1);
    await app.expectHealthy();
  });

  it("runs the handler once when next() is called twice", async () => {
    const handler = vi.fn(() => "once");
    const app = await serveWithCanary((r) => {
      r.get("use", handler, { use: [(_, next) => [next(), next()][0]] });
      r.get("native", handler, { use: [native((_req, _res, next) => [next(), next()])] });
    });
    expect([(await app.get("/use")).status, (await app.get("/native")).text]).toEqual([500, "once"]);
    expect(app.errors[0].message).toContain("next() twice");
    expect(handler).toHaveBeenCalledTimes(2);
    await app.expectHealthy();
  });

  it("does not run the handler for a next() that comes after the answer", async () => {
    const handler = vi.fn();
    const late = deferred();
    const app = await serveWithCanary((r) => r.get("a", handler, { use: [(_, next) => late.resolve([next])] }));
    await app.get("/a");
    await expect((await late.promise)[0]()).rejects.toThrow("Return or await next()");
    expect(handler).not.toHaveBeenCalled();
  });

  it.each([
    ["at once", (c) => c.body()],
    [
      "after the client has left",
      (c) => (adapter === "fetch" ? once(c.signal, "abort") : once(c.native.res, "close")).then(() => c.body()),
    ],
  ])("rejects c.body() for a client that leaves mid-upload, read %s", async (_, readBody) => {
    const [started, outcome] = [deferred(), deferred()];
    const app = await serveWithCanary((r) =>
      r.post("a", (c) => {
        started.resolve();
        return readBody(c).then(outcome.resolve, outcome.resolve);
      }),
    );
    const request = app.open("POST", "/a", { "content-type": "text/csv", "content-length": 1000 }).on("error", ignore);
    request.write("a,b");
    await started.promise;
    request.destroy();
    expect(await outcome.promise).toMatchObject({ status: 400, code: "incomplete_body" });
    await app.expectHealthy();
  });

  it("fails a fetch app's read, and aborts its signal, when the client leaves mid-upload", async () => {
    const seen = deferred();
    const fetchApp = {
      async fetch(request) {
        const reading = request.text();
        seen.resolve({ reading, signal: request.signal });
        return new Response(await reading);
      },
    };
    const app = await serveWithCanary((r) => r.mount(fetchApp, "a"));
    const request = app.open("POST", "/a", { "content-length": 1000 }).on("error", ignore);
    request.write("part");
    const { reading, signal } = await seen.promise;
    request.destroy();
    await expect(reading).rejects.toThrow();
    await app.expectHealthy();
    expect(signal.aborted).toBe(true);
  });

  it.each([
    ["a Node stream", (stream) => stream],
    ["a Response", (stream) => new Response(Readable.toWeb(stream))],
  ])("holds back and then closes %s when the client stalls and leaves", async (_, wrap) => {
    let chunks = 0;
    const source = new Readable({
      read() {
        chunks++;
        setImmediate(() => this.push(Buffer.alloc(65_536)));
      },
    }).on("error", ignore);
    const app = await serveWithCanary((r) => r.get("a", () => wrap(source)));
    const request = app.open("GET", "/a").on("error", ignore).end();
    await once(request, "response");
    // The source is endless, so only backpressure can make the count stand still.
    let before = -1;
    const standsStill = () => {
      const same = before === chunks;
      before = chunks;
      return same;
    };
    await vi.waitUntil(standsStill, { timeout: 20_000 });
    request.destroy();
    await app.expectHealthy();
    await vi.waitUntil(() => source.destroyed);
  });

  it("closes a stream whose client left before its first chunk, and one that middleware replaced", async () => {
    const started = deferred();
    const [quiet, replaced] = [new Readable({ read: started.resolve }), new Readable({ read() {} })];
    const app = await serveWithCanary((r) => {
      r.get("quiet", () => quiet);
      r.get("replaced", () => replaced, { use: [(_, next) => next().then(() => "other")] });
    });
    const request = app.open("GET", "/quiet").on("error", ignore).end();
    await started.promise;
    request.destroy();
    expect((await app.get("/replaced")).text).toBe("other");
    await app.expectHealthy();
    expect([quiet.destroyed, replaced.destroyed]).toEqual([true, true]);
  });

  it("cancels a Response that middleware replaced", async () => {
    const cancelled = deferred();
    const handler = () => new Response(new ReadableStream({ cancel: cancelled.resolve }));
    const app = await serveWithCanary((r) => r.get("a", handler, { use: [(_, next) => next().then(() => "other")] }));
    expect((await app.get("/a")).text).toBe("other");
    await cancelled.promise;
  });

  it("outlives a bad body that the handler forgot to await", async () => {
    const app = await serveWithCanary((r) => r.post("a", (c) => void c.body()));
    expect((await app.post("/a", "{bad")).status).toBe(204);
    await app.expectHealthy();
  });

  it("cuts the connection when a stream or an app fails after the headers", async () => {
    const source = new Readable({ read() {} });
    const failLater = deferred();
    source.push("start");
    const app = await serveWithCanary((r) => {
      r.get("stream", () => source);
      r.mount((_req, res) => res.write("start") && failLater.promise.then(fail), "app");
    });
    for (const [path, breakIt] of [
      ["/stream", () => source.destroy(new Error("failed"))],
      ["/app", failLater.resolve],
    ]) {
      const [response] = await once(app.open("GET", path).on("error", ignore).end(), "response");
      breakIt();
      await expect(read(response)).rejects.toThrow("aborted");
    }
    await app.expectHealthy();
  });

  it("keeps concurrent requests apart", async () => {
    const gate = deferred();
    let waiting = 0;
    const hold = async (c, next) => {
      c.state.id = c.params.id;
      c.header("x-id", c.params.id);
      if (++waiting === 20) gate.resolve();
      await gate.promise;
      return Number(c.params.id) % 2 ? fail() : next();
    };
    const app = await serveWithCanary((r) =>
      r.post(":id", async (c) => [c.params.id, c.state.id, await c.body()], { use: [hold] }),
    );
    const responses = await Promise.all(Array.from({ length: 20 }, (_, id) => app.post(`/${id}`, `"${id}"`)));
    for (const [id, { status, text, headers }] of responses.entries()) {
      expect(id % 2 ? status : [text, headers["x-id"]]).toEqual(id % 2 ? 500 : [`["${id}","${id}","${id}"]`, `${id}`]);
    }
  });
});
