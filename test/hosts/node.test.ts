import { once } from "node:events";
import { createServer, get } from "node:http";
import { join } from "node:path";
import { pino } from "pino";
import { draw, HttpError } from "turnout";
import turnout from "turnout/node";
import { expect, it, onTestFinished, vi } from "vitest";
import { createFolder } from "../support/folder.js";
import { listen, read } from "../support/http.js";

const routes = draw((r) => {
  r.get("photos/:id", (c) => c.ip);
  r.get("broken", (c) => {
    c.header("content-encoding", "gzip");
    throw new Error("secret detail");
  });
  r.get("gone", () => Promise.reject(new HttpError(410, "It left.")));
});

async function start(options) {
  const logs = [];
  const logger = pino({}, { write: (line) => logs.push(JSON.parse(line)) });
  return { ...(await listen(turnout(routes, { logger, ...options }))), logs };
}

it("answers 404, 405 and errors itself, with no stack or private message", async () => {
  const app = await start();
  expect(await app.get("/nowhere")).toMatchObject({ status: 404, text: "Not Found" });
  expect(await app.send("POST", "/gone")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
  expect(await app.get("/gone")).toMatchObject({ status: 410, text: "It left." });
  const broken = await app.get("/broken");
  expect([broken.status, broken.text, broken.headers["content-encoding"]]).toEqual([
    500,
    "Internal Server Error",
    undefined,
  ]);
});

it("logs one line per request, and each error", async () => {
  const app = await start();
  await app.get("/photos/1?a=1");
  await app.get("/broken");
  await vi.waitFor(() =>
    expect(app.logs).toMatchObject([
      { level: 30, method: "GET", url: "/photos/1?a=1", status: 200, route: "/photos/:id(.:format)" },
      { level: 50, url: "/broken", err: { message: "secret detail" } },
      { level: 30, url: "/broken", status: 500 },
    ]),
  );
});

it.each([
  [false, "127.0.0.1"],
  ["10.0.0.0/8", "127.0.0.1"],
  ["loopback", "10.0.0.2"],
  [1, "10.0.0.2"],
  [["loopback", "10.0.0.0/8"], "192.0.2.4"],
  [true, "198.51.100.9"],
])("with trustProxy %j, sees the client as %s", async (trustProxy, ip) => {
  const app = await start({ trustProxy });
  expect((await app.get("/photos/1", { "x-forwarded-for": "198.51.100.9, 192.0.2.4, 10.0.0.2" })).text).toBe(ip);
});

it("refuses a trustProxy that is no address", () => {
  expect(() => turnout(routes, { trustProxy: "my-proxy" })).toThrow('"loopback"');
});

it.skipIf(process.platform === "win32").each([
  [true, "https://shop.test/here"],
  [1, "https://shop.test/here"],
  ["loopback", "http://localhost/here"],
])("with trustProxy %j on a Unix socket, links to %s", async (trustProxy, url) => {
  const socketPath = join(createFolder({}), "app.sock");
  const here = draw((r) => r.get("here", (c) => c.urls.here()));
  const server = createServer(turnout(here, { trustProxy, logger: false })).listen(socketPath);
  onTestFinished(() => void server.close());
  const headers = { "x-forwarded-host": "shop.test", "x-forwarded-proto": "https" };
  const [response] = await once(get({ socketPath, path: "/here", headers, agent: false }), "response");
  expect((await read(response)).text).toBe(url);
});
