// The places where turnout calls user code or a logger. docs/internals/architecture.md lists them.
import { once } from "node:events";
import { Readable } from "node:stream";
import { draw, redirect } from "turnout";
import onNode, { native } from "turnout/node";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { HOSTS, needsNode, skipIf } from "../support/hosts.js";
import { deferred, listen } from "../support/http.js";
import { FAILURES, failingLogger, failOnUncaught } from "../support/uncaught.js";

failOnUncaught();

const ok = () => "ok";
const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const handledBy = (handler, options) => (r) => r.get("a/:id", handler, options);

/** Places that a request waits on, so that a failure there is its 500. Each gives routes, and perhaps options. */
const AWAITED = {
  "a handler": (fail) => [handledBy(fail)],
  "middleware before next()": (fail) => [handledBy(ok, { use: [fail] })],
  "middleware after next()": (fail) => [handledBy(ok, { use: [(_, next) => next().then(fail)] })],
  "a handler behind middleware that drops next()": (fail) => [handledBy(fail, { use: [(_, next) => void next()] })],
  "a segment constraint": (fail) => [handledBy(ok, { constraints: { id: fail } })],
  "a request constraint": (fail) => [handledBy(ok, { constraints: fail })],
  "a constraint's matches()": (fail) => [handledBy(ok, { constraints: { matches: fail } })],
  "a schema as a constraint": (fail) => [handledBy(ok, { constraints: { id: schemaOf(fail) } })],
  "a constraint asked for a 405": (fail) => [
    (r) => r.post("a/:id", ok, { constraints: { id: fail } }),
    { methodNotAllowed: true },
  ],
  "a redirect function": (fail) => [handledBy(redirect(fail))],
  "a params schema": (fail) => [handledBy(ok, { schema: { params: schemaOf(fail) } })],
  "two schemas at once": (fail) => [
    handledBy(ok, { schema: { params: schemaOf(FAILURES.rejects), query: schemaOf(fail) } }),
  ],
  "a zod refinement": (fail) => [handledBy(ok, { schema: { params: z.object({ id: z.string().refine(fail) }) } })],
  "a response schema": (fail) => [handledBy(() => ({}), { schema: { response: schemaOf(fail) } })],
  createController: (fail) => [
    handledBy("albums#show"),
    {
      createController: fail,
      controllers: {
        albums: class {
          show() {}
        },
      },
    },
  ],
  "a respondTo format": (fail) => [handledBy((c) => c.respondTo({ json: fail }))],
  "a result's then()": (fail) => [
    // biome-ignore lint/suspicious/noThenProperty: the thenable is what is tested
    handledBy(() => ({ then: (resolve) => resolve(fail()) })),
  ],
  "an iterator's first next()": (fail) => [handledBy(() => ({ [Symbol.asyncIterator]: () => ({ next: fail }) }))],
  "a Web stream's pull()": (fail) => [handledBy(() => new ReadableStream({ pull: fail }))],
  "a mounted fetch app": (fail) => [(r) => r.mount({ fetch: fail }, "a")],
  "a mounted Node app": (fail) => [(r) => r.mount((_req, _res) => fail(), "a")],
  "a native step": (fail) => [handledBy(ok, { use: [native(fail)] })],
};

/** The same, for places that take no promise. */
const SYNCHRONOUS = {
  "a result's toJSON()": (fail) => [handledBy(() => ({ toJSON: fail }))],
  "an async result's toJSON()": (fail) => [handledBy(async () => ({ toJSON: fail }))],
  "a result's getter": (fail) => [
    handledBy(async () => Object.defineProperty({}, "a", { enumerable: true, get: fail })),
  ],
  "a result's every read": (fail) => [handledBy(() => new Proxy({}, { get: fail }), { use: [(_, next) => next()] })],
  "a Node stream's read()": (fail) => [handledBy(() => new Readable({ read: fail }))],
  "an iterable's iterator": (fail) => [handledBy(() => ({ [Symbol.asyncIterator]: fail }))],
};

async function* endless(cleanUp) {
  try {
    for (;;) yield await new Promise((resolve) => setTimeout(resolve, 1, "a"));
  } finally {
    await cleanUp();
  }
}

const quietStream = (options) => new Readable({ read() {}, ...options });

function started(stream) {
  stream.push("a");
  return stream;
}

/** Handlers with a place that runs once the client has left, when no request is waiting. */
const AFTER_THE_CLIENT = {
  "a generator's finally": (fail) => () => endless(fail),
  "an event generator's finally": (fail) => (c) => c.sse(endless(fail)),
  "a Web stream's cancel()": (fail) => () =>
    new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from("a")), cancel: fail }),
  "an abort listener": (fail) => (c) => c.signal.addEventListener("abort", fail) ?? started(quietStream()),
  "an abort listener object": (fail) => (c) =>
    c.signal.addEventListener("abort", { handleEvent: fail }) ?? started(quietStream()),
  onabort: (fail) => (c) => Object.assign(c.signal, { onabort: fail }) && started(quietStream()),
};

/** Handlers and middleware that make turnout write a log line. */
function loggingRoutes(r) {
  r.get("error", FAILURES.throws);
  r.get("late-error", FAILURES.rejects);
  r.get("header", () => Promise.reject(Object.assign(new Error("boom"), { headers: { a: "\n" } })));
  r.get("refusal", ok, { use: [(c, next) => c.text("No", 401) && next()] });
  r.get("late-next", ok, { use: [(_, next) => setImmediate(next) && "ok"] });
  r.get("child", (c) => setImmediate(() => c.log) && "ok");
  r.get("stream", async function* () {
    yield "a";
    await new Promise(setImmediate);
    FAILURES.throws();
  });
}

function silenceConsole() {
  const printing = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printing.mockRestore());
  return printing;
}

describe.each(HOSTS)("on $name", ({ serve, adapter }) => {
  function serveBeside([block, options]) {
    const routes = (r) => {
      r.get("ok", ok);
      block(r);
    };
    return serve(routes, { options });
  }

  async function expectOneFailure(setup) {
    const app = await serveBeside(setup);
    expect([(await app.get("/a/1")).status, (await app.get("/ok")).status]).toEqual([500, 200]);
  }

  it.each(Object.keys(SYNCHRONOUS))("%s that throws costs one request", (place) =>
    expectOneFailure(SYNCHRONOUS[place](FAILURES.throws)),
  );

  describe.each(Object.entries(FAILURES))("code that %s", (_, fail) => {
    it.each(Object.keys(AWAITED))("costs one request in %s", (place) => expectOneFailure(AWAITED[place](fail)));

    it.each(Object.keys(AFTER_THE_CLIENT))("costs no request in %s", async (place) => {
      const called = deferred();
      const app = await serveBeside([handledBy(AFTER_THE_CLIENT[place](() => called.resolve() ?? fail()))]);
      const request = app.open("GET", "/a/1").on("error", () => {});
      request.end();
      await once(request, "response");
      request.destroy();
      await called.promise;
      expect((await app.get("/ok")).status).toBe(200);
    });

    it("costs no request in the clean-up of a stream that is not sent", async () => {
      const called = deferred();
      const destroy = () => called.resolve() ?? fail();
      const replace = (_, next) => next().then(ok);
      const app = await serveBeside([handledBy(() => Object.assign(quietStream(), { destroy }), { use: [replace] })]);
      expect((await app.get("/a/1")).text).toBe("ok");
      await called.promise;
    });

    it("changes no answer as the logger, whose lines go to the console", async () => {
      skipIf(adapter === "fastify", "Fastify makes its own calls to the logger, unguarded");
      const printing = silenceConsole();
      const app = await serve(loggingRoutes, { options: { logger: failingLogger(fail) } });
      for (const path of ["/error", "/late-error", "/header"]) expect((await app.get(path)).status).toBe(500);
      for (const path of ["/refusal", "/late-next", "/child"]) expect((await app.get(path)).text).toBe("ok");
      await expect(app.get("/stream")).rejects.toThrow();
      expect(printing.mock.calls.map(([, message]) => message)).toContain("The response stream failed");
    });

    it("changes no answer as the logger of a native step's late faults", async () => {
      needsNode(adapter);
      const printing = silenceConsole();
      function late(_req, res, next) {
        res.end("ok");
        res.on("close", () => next(new Error("late")) ?? res.end("again"));
      }
      const options = adapter === "fastify" ? {} : { logger: failingLogger(fail) };
      const breakFastifyLog = (c, next) => {
        const { request } = c.native;
        if (adapter === "fastify") request.log = { ...failingLogger(fail), info() {} };
        return next();
      };
      const app = await serve(handledBy(native(late), { use: [breakFastifyLog] }), { options });
      expect((await app.get("/a/1")).text).toBe("ok");
      await vi.waitFor(() => expect(printing).toHaveBeenCalled());
    });
  });
});

describe.each(Object.entries(FAILURES))("on node:http, code that %s", (_, fail) => {
  it("costs one request as trustProxy", async () => {
    const app = await listen(onNode(draw(handledBy((c) => c.ip)), { trustProxy: fail, logger: false }));
    expect((await app.get("/a/1", { "x-forwarded-for": "192.0.2.1" })).status).toBe(500);
    expect((await app.get("/a/1")).status).toBe(200);
  });
});

it("on node:http, a wrapper of res.writeHead that always throws costs one request", async () => {
  const wrap = (_req, res, next) => Object.assign(res, { writeHead: FAILURES.throws }) && next();
  const app = await listen(onNode(draw(handledBy(ok, { use: [native(wrap)] })), { logger: false }));
  await expect(app.get("/a/1")).rejects.toThrow("socket hang up");
  expect((await app.get("/other")).status).toBe(404);
});

it("an abort listener can be removed", async () => {
  const [kept, removed] = [deferred(), vi.fn()];
  function handler({ signal }) {
    signal.addEventListener("abort", removed);
    signal.addEventListener("abort", kept.resolve);
    signal.removeEventListener("abort", removed);
    request.destroy();
    return kept.promise;
  }
  const app = await listen(onNode(draw(handledBy(handler)), { logger: false }));
  const request = app.open("GET", "/a/1").on("error", () => {});
  request.end();
  await kept.promise;
  expect(removed).not.toHaveBeenCalled();
});
