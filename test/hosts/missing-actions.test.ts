import { request } from "node:http";
import { pipeline } from "node:stream/promises";
import { draw, pass } from "turnout";
import turnout from "turnout/node";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { HOSTS } from "../support/hosts.js";
import { listen, readText } from "../support/http.js";

const standIn = (c) => c.text(`missing ${c.method} ${c.params.controller}#${c.params.action}`, 501);
const requireLogin = (c, next) => (c.headers.authorization ? next() : c.text("Log in", 401));
const LOGGED_IN = { authorization: "yes" };
const FORM = "application/x-www-form-urlencoded";

describe.each(HOSTS)("missingActions as a handler on $name", ({ serve, adapter }) => {
  const start = (block, options = {}) =>
    serve(block, {
      options: { controllers: { albums: { show: () => "shown" } }, missingActions: standIn, ...options },
    });

  it("runs for a missing action or controller, behind the use of the route and its mounts", async () => {
    const inner = draw((r) => r.resources("songs", { only: "index" }));
    const app = await start((r) => {
      r.resources("albums", { use: [{ run: requireLogin, only: "edit" }] });
      r.mount(inner, { at: "inner", use: [requireLogin] });
    });
    expect((await app.get("/albums/1")).text).toBe("shown");
    expect(await app.get("/albums/new")).toMatchObject({ status: 501, text: "missing GET albums#new" });
    for (const path of ["/albums/1/edit", "/inner/songs"]) {
      expect([(await app.get(path)).status, (await app.get(path, LOGGED_IN)).status]).toEqual([401, 501]);
    }
    expect((await app.get("/nothing")).status).toBe(404);
  });

  it("counts its routes for 405 and for a method override, and keeps their schemas", async () => {
    const schema = { create: { body: z.object({ title: z.string() }) } };
    const app = await start((r) => r.resources("albums", { schema }), { methodNotAllowed: true, methodOverride: true });
    const { status, headers } = await app.send("DELETE", "/albums");
    expect([status, headers.allow]).toEqual([405, "GET, HEAD, POST"]);
    expect((await app.post("/albums/1", "_method=delete", FORM)).text).toBe("missing DELETE albums#destroy");
    expect((await app.post("/albums", "{}")).status).toBe(400);
    expect((await app.post("/albums", '{"title":"Blue"}')).status).toBe(501);
  });

  it("gets the names that an :action segment picks, which filters may name, and can pass", async () => {
    const missingActions = (c) => (c.params.action === "later" ? pass : standIn(c));
    const app = await start(
      (r) => {
        r.get("albums/:action", { controller: "albums", use: [{ run: requireLogin, only: "purge" }] });
        r.get("albums/later", () => "later");
      },
      { missingActions },
    );
    const texts = await Promise.all(["show", "top", "purge", "later"].map((name) => app.get(`/albums/${name}`)));
    expect(texts.map(({ text }) => text)).toEqual(["shown", "missing GET albums#top", "Log in", "later"]);
  });

  it("lets a proxy send the body on as it came, also after a schema or an override has read it", async () => {
    const { port } = await listen(async (req, res) => res.writeHead(201).end(`${req.url} ${await readText(req)}`));
    const viaFetch = (c) =>
      fetch(`http://127.0.0.1:${port}${c.url}`, { method: c.method, body: c.native.request.body, duplex: "half" });
    async function viaNode(c) {
      const upstream = request({ host: "127.0.0.1", port, method: c.method, path: c.url, agent: false });
      const answered = new Promise((resolve) => upstream.on("response", resolve));
      await pipeline(c.native.req, upstream);
      const response = await answered;
      await pipeline(response, c.native.res.writeHead(response.statusCode));
    }
    const schema = { create: { body: z.object({}), response: z.object({ id: z.number() }) } };
    const app = await start((r) => r.resources("albums", { schema }), {
      missingActions: adapter === "fetch" ? viaFetch : viaNode,
      methodOverride: true,
    });
    for (const [method, path, body, type] of [
      ["POST", "/albums?a=1", '{ "spaced":  1 }', "application/json"],
      ["POST", "/albums/1", "_method=patch&a=%20", FORM],
      ["PUT", "/albums/1", "{ not json", "application/json"],
      ["PUT", "/albums/1", "x".repeat(1_100_000), "application/octet-stream"],
    ]) {
      const { status, text } = await app.send(method, path, { body, headers: { "content-type": type } });
      expect([status, text === `${path} ${body}`], text.slice(0, 80)).toEqual([201, true]);
    }
  });
});

it("refuses middleware as missingActions", () => {
  const missingActions = (_req, _res, next) => next();
  expect(() =>
    turnout(
      draw(() => {}),
      { missingActions },
    ),
  ).toThrow('Give "error", "pass" or a handler: (c) => …');
});
