import { Hono } from "hono";
import { draw, HttpError, redirect } from "turnout";
import turnout from "turnout/fetch";
import { native } from "turnout/node";
import { expect, it, onTestFinished, vi } from "vitest";

const serve = (block, options) => {
  const handler = turnout(draw(block), { logger: false, ...options });
  return (path, init, ...rest) => handler(new Request(`https://shop.test${path}`, init), ...rest);
};
const summary = async (response) => `${response.status} ${response.headers.get("location") ?? (await response.text())}`;
const post = (body) => ({ method: "POST", body, headers: { "content-type": "application/json" }, duplex: "half" });

it("answers 404, 405, bad URLs and errors as turnout/node does", async () => {
  const app = serve((r) => {
    r.get("files/*path", (c) => c.params.path);
    r.get("broken", () => Promise.reject(new Error("secret detail")));
    r.get("gone", () => Promise.reject(new HttpError(410, "It left.")));
  });
  expect(await Promise.all(["/none", "/broken", "/gone", "//gone?a"].map((path) => app(path).then(summary)))).toEqual([
    "404 Not Found",
    "500 Internal Server Error",
    "410 It left.",
    "308 /gone?a",
  ]);
  expect((await app("/gone", { method: "PUT" })).headers.get("allow")).toBe("GET, HEAD");
  for (const path of ["%zz", "%00", "a%2F.."]) expect((await app(`/files/${path}`)).status).toBe(400);
  expect((await app(`/files/${"a".repeat(17_000)}`)).status).toBe(414);
});

it("serves under a prefix, which links and redirects carry", async () => {
  const declare = (r) => {
    r.get("photos/:id", (c) => c.urls.photo(2), { as: "photo" });
    r.get("old", redirect("/photos/1"));
  };
  const app = serve(declare, { prefix: "/api/" });
  expect(
    await Promise.all(["/api/photos/1", "/api/old", "/photos/1", "/apix/old"].map((path) => app(path).then(summary))),
  ).toEqual(["200 https://shop.test/api/photos/2", "301 /api/photos/1", "404 Not Found", "404 Not Found"]);
});

it("hands its arguments to c.native and to mounted apps", async () => {
  const app = serve((r) => {
    r.post("own", async (c) => [await c.body(), await c.native.request.text(), c.native.rest]);
    r.mount(
      new Hono().get("/", (c) => c.json(c.env)),
      "hono",
    );
  });
  expect(await (await app("/own", post('{ "a": 1 }'), { key: 1 }, 2)).json()).toEqual([
    { a: 1 },
    '{ "a": 1 }',
    [{ key: 1 }, 2],
  ]);
  expect(await (await app("/hono", {}, { key: 1 })).json()).toEqual({ key: 1 });
});

it("takes the address from the runtime, and never from a client's header", async () => {
  const app = serve((r) => r.get("ip", (c) => c.ip));
  const forged = { headers: { "cf-connecting-ip": "192.0.2.9", "x-forwarded-for": "192.0.2.9" } };
  const contexts = [
    undefined,
    { remoteAddr: { hostname: "192.0.2.1" } },
    { requestIP: () => ({ address: "192.0.2.2" }) },
  ];
  expect(await Promise.all(contexts.map(async (context) => (await app("/ip", forged, context)).text()))).toEqual([
    "",
    "192.0.2.1",
    "192.0.2.2",
  ]);
});

it("stops reading an endless body at the limit, and names one that was read before", async () => {
  const handler = turnout(
    draw((r) => r.post("a", (c) => c.body().catch(({ code }) => code))),
    { bodyLimit: 100 },
  );
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(64)) });
  expect(await (await handler(new Request("http://a.test/a", post(endless)))).text()).toBe("body_too_large");
  const used = new Request("http://a.test/a", post("{}"));
  await used.text();
  expect(await (await handler(used)).text()).toBe("body_consumed");
});

it("keeps an idle event stream alive with a comment", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const quiet = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  const reader = (await serve((r) => r.get("a", (c) => c.sse(quiet)))("/a")).body.getReader();
  await reader.read();
  const next = reader.read();
  await vi.advanceTimersByTimeAsync(5000);
  expect(new TextDecoder().decode((await next).value)).toBe(":\n\n");
  await reader.cancel();
  expect(vi.getTimerCount()).toBe(0);
});

it("logs errors as lines of JSON where it has no logger", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await serve((r) => r.get("a", () => Promise.reject(new Error("failed"))), { logger: undefined })("/a");
  expect(JSON.parse(log.mock.calls[0][0])).toMatchObject({
    level: 50,
    url: "/a",
    msg: "request failed",
    err: { message: "failed" },
  });
});

it.each([
  ["a Node app", (r) => r.mount((_req, res) => res.end(), "a"), "{ fetch: handler }"],
  ["a native step", (r) => r.get("a", () => "", { use: [native(() => {})] }), "uses native()"],
  ["a Fastify hook", (r) => r.get("a", () => "", { fastify: { onRequest() {} } }), "Fastify hooks (onRequest)"],
])("refuses %s at start-up", (_, block, hint) => {
  expect(() => serve(block)).toThrow(hint);
});

it("says what to pass where it gets no Request", async () => {
  await expect(turnout(draw(() => {}))({ url: "/a", headers: {} })).rejects.toThrow("Give it a Request");
});
