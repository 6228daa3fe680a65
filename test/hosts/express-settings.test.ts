import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import Koa from "koa";
import serverless from "serverless-http";
import { draw, pass } from "turnout";
import turnout, { native } from "turnout/express";
import onFastify from "turnout/fastify";
import onKoa from "turnout/koa";
import onNode from "turnout/node";
import { describe, expect, it } from "vitest";
import { echoBody } from "../support/hosts.js";
import { listen } from "../support/http.js";

class User {
  name = "<ann>";
  password = "secret";
}

describe.each([
  { name: "Express 4", express: express4 },
  { name: "Express 5", express: express5 },
])("$name", ({ express }) => {
  it("sends every JSON answer by the app's JSON settings", async () => {
    const routes = draw((r) => {
      r.get("instance", () => new User());
      r.get("reply", (c) =>
        c.json({ ...new User() }, { status: 201, headers: { "content-type": "application/hal+json" } }),
      );
      r.get("negotiated", (c) => c.respondTo({ json: () => new User() }));
    });
    const app = express().set("json replacer", (key, value) => (key === "password" ? undefined : value));
    const client = await listen(app.set("json escape", true).use(turnout(routes)));
    const text = '{"name":"\\u003cann\\u003e"}';
    for (const path of ["/instance", "/reply", "/negotiated"]) {
      expect((await client.get(path)).text).toBe(text);
      expect((await client.send("HEAD", path)).headers["content-length"]).toBe(`${text.length}`);
    }
    expect((await client.get("/reply")).headers["content-type"]).toMatch(/^application\/hal\+json/);
  });

  it("keeps the app's ETags and 304s", async () => {
    const routes = draw((r) => {
      r.get("json", () => ({ a: 1 }));
      r.get("html", (c) => c.html("<p>"));
      r.get("csv", (c) => c.text("a", { headers: { "content-type": "text/csv; charset=us-ascii" } }));
    });
    const client = await listen(express().use(turnout(routes)));
    for (const path of ["/json", "/html", "/csv"]) {
      const { etag } = (await client.get(path)).headers;
      expect(await client.get(path, { "if-none-match": etag })).toMatchObject({ status: 304, text: "" });
    }
    expect((await client.get("/csv")).headers["content-type"]).toBe("text/csv; charset=us-ascii");
  });

  it("keeps the prefix's params on req.params", async () => {
    const routes = draw((r) => {
      r.get(":skipped", () => pass);
      r.get(
        ":id",
        native((req, res) => res.json(req.params)),
      );
    });
    const client = await listen(express().use("/orgs/:org", turnout(routes)));
    expect((await client.get("/orgs/acme/7")).json).toEqual({ org: "acme", id: "7" });
  });

  it("gives the bytes that express.raw() kept", async () => {
    const routes = draw((r) => r.post("a", async (c) => Buffer.isBuffer(await c.body())));
    expect(
      (await (await listen(express().use(express.raw({ type: "*/*" }), turnout(routes)))).post("/a", "{}")).json,
    ).toBe(true);
  });
});

describe("through serverless-http", () => {
  const routes = draw((r) => r.post("a", echoBody));

  it.each([
    ["Express 4", () => express4().use(turnout(routes))],
    ["Express 5", () => express5().use(turnout(routes))],
    ["Koa", () => new Koa().use(onKoa(routes))],
    ["Fastify", () => Fastify().register(onFastify, { routes }).ready()],
    ["node:http", () => onNode(routes, { logger: false })],
  ])("parses a body on %s, with no parser", async (_, create) => {
    const handler = serverless(await create());
    const post = (type, body) =>
      handler(
        { httpMethod: "POST", path: "/a", headers: { "content-type": type }, body, requestContext: { identity: {} } },
        {},
      );
    expect((await post("application/json", '{"a":"é"}')).body).toBe('{"body":{"a":"é"}}');
    expect((await post("application/x-www-form-urlencoded", "a[]=1")).body).toBe('{"body":{"a":["1"]}}');
  });
});

it("says so where an adapter is given to another framework", async () => {
  const routes = draw(() => {});
  const errors = [];
  const apps = [
    ...[turnout, onNode].map((adapter) =>
      new Koa()
        .use(adapter(routes))
        .on("error", (error) => errors.push(error))
        .callback(),
    ),
    express5().use(onKoa(routes), (error, _req, res, _next) => res.end(void errors.push(error))),
  ];
  for (const app of apps) await (await listen(app)).get("/");
  expect(errors.map(({ code }) => code)).toEqual(["wrong_host", "wrong_host", "wrong_host"]);
});
