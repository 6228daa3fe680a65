import { once } from "node:events";
import http from "node:http";
import { setFlagsFromString } from "node:v8";
import express5 from "express";
import express4 from "express4";
import { draw } from "turnout";
import turnout from "turnout/express";
import { describe, expect, it, onTestFinished } from "vitest";
import { client, listen } from "../support/http.js";

setFlagsFromString("--allow-natives-syntax");
const isDictionary = new Function("object", "return !%HasFastProperties(object)");
const kinds = draw((r) => r.root(({ native: { req, res } }) => [isDictionary(req), isDictionary(res)]));
const isBeforeNode24 = Number.parseInt(process.versions.node, 10) < 24;

describe.each([
  { name: "Express 4", express: express4 },
  { name: "Express 5", express: express5 },
])("$name", ({ express }) => {
  it("makes the request and the response dictionaries before Node 24", async () => {
    const { get } = await listen(express().use(turnout(kinds)));
    expect((await get("/")).json).toEqual([isBeforeNode24, isBeforeNode24]);
  });

  it("leaves objects of the app's own classes as they are", async () => {
    const app = express().use(turnout(kinds));
    class IncomingMessage extends http.IncomingMessage {}
    class ServerResponse extends http.ServerResponse {}
    app.request = Object.setPrototypeOf(IncomingMessage.prototype, app.request);
    app.response = Object.setPrototypeOf(ServerResponse.prototype, app.response);
    const server = http.createServer({ IncomingMessage, ServerResponse }, app).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    expect((await client(server.address().port).get("/")).json).toEqual([false, false]);
  });

  it.each([
    ["as Express sets it", () => ({})],
    ["behind a getter", (res) => ({ get: () => res, enumerable: false })],
    ["that cannot be deleted", () => ({ configurable: false })],
  ])("keeps req.res %s", async (_, changesFor) => {
    const seen = [];
    const look = (req, res) => seen.push([Object.getOwnPropertyDescriptor(req, "res"), res.req === req]);
    const app = express().use((req, res, next) => {
      Object.defineProperty(req, "res", changesFor(res));
      look(req, res);
      next();
    });
    app.use(turnout(kinds), (req, res) => res.json(look(req, res)));
    await (await listen(app)).get("/elsewhere");
    expect(seen).toHaveLength(2);
    expect(seen[1]).toEqual(seen[0]);
  });
});
