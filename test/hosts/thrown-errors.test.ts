// Each host as it comes, with no error handler of the app's.
import cors from "cors";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import Koa3 from "koa";
import Koa2 from "koa2";
import { pino } from "pino";
import { draw, HttpError } from "turnout";
import onExpress from "turnout/express";
import onFastify from "turnout/fastify";
import onFetch from "turnout/fetch";
import onKoa from "turnout/koa";
import onNode, { native } from "turnout/node";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { bridge } from "../support/fetch-bridge.js";
import { listen } from "../support/http.js";
import { failOnUncaught } from "../support/uncaught.js";

failOnUncaught();

const HOSTS = {
  async "Fastify 5"(routes, logger) {
    const app = await Fastify({ loggerInstance: logger }).register(onFastify, { routes });
    await app.ready();
    return app.routing;
  },
  "Express 4": (routes, logger) => express4().set("env", "development").use(onExpress(routes, { logger })),
  "Express 5": (routes, logger) => express5().set("env", "development").use(onExpress(routes, { logger })),
  "Koa 2": (routes, logger) => new Koa2().use(onKoa(routes, { logger })).callback(),
  "Koa 3": (routes, logger) => new Koa3().use(onKoa(routes, { logger })).callback(),
  "node:http": (routes, logger) => onNode(routes, { logger }),
  fetch: (routes, logger) => bridge(onFetch(routes, { logger })),
};

async function serve(host, block) {
  // Express and Koa print errors there.
  const printing = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printing.mockRestore());
  const logs = [];
  const logger = pino({}, { write: (line) => logs.push(JSON.parse(line)) });
  return { ...(await listen(await HOSTS[host](draw(block), logger))), logs };
}

const raise = (thrown) => () => {
  throw thrown;
};
const refusal = (fields) => Object.assign(new HttpError(401, "No"), fields);
const unreadable = (key) =>
  Object.defineProperty(refusal(), key, { enumerable: true, get: raise(new Error("getter")) });

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

class Refusal extends Error {
  #status = 401;
  get status() {
    return this.#status;
  }
}

const BAD_HEADERS = {
  "text outside Latin-1": { "x-bad": "Łódź" },
  "a line break": { "x-bad": "a\r\nx-forged: 1" },
  "a line break in a list": { "x-bad": ["a", "b\n"] },
  undefined: { "x-bad": undefined },
  "a symbol": { "x-bad": Symbol("a") },
  "an object with no text": { "x-bad": Object.create(null) },
  "a bad name": { "x bad": "1" },
  "another body's framing": { trailer: "x-bad", "transfer-encoding": "chunked", "content-encoding": "gzip" },
};

/** What is thrown, and the status that it gets. */
const ODD_ERRORS = {
  "a frozen error": [() => Object.freeze(refusal()), 401],
  "a sealed error with no status": [() => Object.seal(new Error("No")), 500],
  "a frozen error with a bad header": [() => Object.freeze(refusal({ headers: { a: "\n" } })), 401],
  "an error whose status is a getter": [() => new Refusal("No"), 401],
  "an error whose headers are text": [() => refusal({ headers: "a b" }), 401],
  "an error whose headers are null": [() => refusal({ headers: null }), 401],
  "an error whose message is a number": [() => refusal({ message: 7 }), 401],
  "an error whose stack is an object": [() => refusal({ stack: {}, expose: false }), 401],
  "an error with unreadable headers": [() => unreadable("headers"), 401],
  "an error with an unreadable message": [() => unreadable("message"), 401],
  "an error with an unreadable field": [() => unreadable("detail"), 401],
  "an error with an unreadable status": [() => unreadable("status"), 401],
  "status 100": [() => new HttpError(100), 500],
  "status 1000": [() => new HttpError(1000), 500],
  "status 700": [() => new HttpError(700), 500],
  "a statusCode of Infinity": [() => Object.assign(new Error("No"), { statusCode: Number.POSITIVE_INFINITY }), 500],
  "a symbol as its status": [() => Object.assign(new Error("No"), { status: Symbol("gone") }), 500],
  "status NaN": [() => new HttpError(Number.NaN), 500],
  "an object with no prototype": [() => Object.create(null), 500],
  "an object with a bigint": [() => ({ id: 1n }), 500],
  "a function with no prototype": [() => Object.setPrototypeOf(() => {}, null), 500],
  "a revoked proxy": [revoked, 500],
};

describe.each(Object.keys(HOSTS))("with the default error handling of %s", (host) => {
  it.each(Object.keys(BAD_HEADERS))(
    "an error with a header of %s gives its status, without that header",
    async (kind) => {
      const headers = { ...BAD_HEADERS[kind], "www-authenticate": "Basic" };
      const app = await serve(host, (r) => r.get("a", async () => raise(new HttpError(401, "No", { headers }))()));
      const answer = await app.get("/a");
      expect([answer.status, answer.headers["www-authenticate"]]).toEqual([401, "Basic"]);
      for (const name of ["x-bad", "x-forged", "trailer", "content-encoding"])
        expect(answer.headers[name]).toBeUndefined();
    },
  );

  it.each(Object.keys(ODD_ERRORS))("%s is answered", async (kind) => {
    const [create, status] = ODD_ERRORS[kind];
    const app = await serve(host, (r) => {
      r.get("sync", raise(create()));
      r.get("async", async () => raise(create())());
    });
    expect([(await app.get("/sync")).status, (await app.get("/async")).status]).toEqual([status, status]);
  });

  it.each(Object.keys(ODD_ERRORS))("%s half-way through a stream cuts off that response", async (kind) => {
    const app = await serve(host, (r) =>
      r.get("a", async function* () {
        yield "a";
        await new Promise(setImmediate);
        throw ODD_ERRORS[kind][0]();
      }),
    );
    await expect(app.get("/a")).rejects.toThrow();
  });

  it.runIf(!/Express|Koa/.test(host))("a frozen error reaches pino with its message", async () => {
    const app = await serve(host, (r) => r.get("a", raise(Object.freeze(new TypeError("cold")))));
    expect((await app.get("/a")).status).toBe(500);
    expect(app.logs.find((line) => line.err).err).toMatchObject({ type: "TypeError", message: "cold" });
  });

  it.skipIf(host === "fetch")("the CORS recipe keeps its header on a thrown 401", async () => {
    const shared = refusal();
    const app = await serve(host, (r) => {
      r.scope({ use: [native(cors({ origin: "https://app.example.com" }))] }, (r) => r.get("api", raise(shared)));
      r.get("other", raise(shared));
    });
    const { status, headers } = await app.get("/api");
    expect([status, headers["access-control-allow-origin"]]).toEqual([401, "https://app.example.com"]);
    expect((await app.get("/other")).headers["access-control-allow-origin"]).toBeUndefined();
  });

  it("a header from c.header goes out with an error", async () => {
    const tag = (c, next) => c.header("x-request-id", "7") ?? next();
    const app = await serve(host, (r) => r.get("a", raise(new Error("boom")), { use: [tag] }));
    expect(await app.get("/a")).toMatchObject({ status: 500, headers: { "x-request-id": "7" } });
  });
});

it("an error handler gets a frozen error itself, and one with a bad header as a copy of its class", async () => {
  const [frozen, bad] = [Object.freeze(refusal()), Object.assign(new Refusal("No"), { headers: { a: "\n", b: "1" } })];
  const routes = draw((r) => {
    r.get("frozen", raise(frozen));
    r.get("bad", raise(bad));
  });
  const seen = [];
  const record = (error, _req, res, _next) => res.end(String(seen.push(error)));
  const app = await listen(express5().use(onExpress(routes, { logger: false }), record));
  await app.get("/frozen");
  await app.get("/bad");
  expect(seen[0]).toBe(frozen);
  expect(seen[1]).toBeInstanceOf(Refusal);
  expect([seen[1].status, seen[1].message, seen[1].headers]).toEqual([401, "No", { b: "1" }]);
  expect(bad.headers).toEqual({ a: "\n", b: "1" });
});
