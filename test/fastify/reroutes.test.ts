import formbody from "@fastify/formbody";
import rateLimit from "@fastify/rate-limit";
import Fastify from "fastify";
import { draw } from "turnout";
import turnout from "turnout/fastify";
import { describe, expect, it } from "vitest";
import { FORM, MODES } from "./support.js";

const BY_FORM = { method: "POST", headers: { "content-type": FORM }, payload: "_method=PATCH&a=1" };
const BY_HEADER = { method: "POST", headers: { "x-http-method-override": "PATCH" }, payload: { a: 1 } };

async function echo(req, res) {
  let body = "";
  for await (const chunk of req) body += chunk;
  res.end(`${req.method} ${body}`);
}

describe.each(MODES)("with $mode", ({ exposeRoutes }) => {
  async function start(plugin, declare) {
    const app = Fastify();
    await app.register(plugin);
    return app.register(turnout, { routes: draw(declare), exposeRoutes, methodOverride: true });
  }

  it("an override from a route to a mounted app keeps a body that the app's own parser has read", async () => {
    const app = await start(formbody, (r) => {
      r.post("photos", () => "created");
      r.mount(echo, "/");
    });
    expect((await app.inject({ ...BY_FORM, url: "/photos" })).body).toBe("PATCH _method=PATCH&a=1");
  });

  it.each([BY_FORM, BY_HEADER])("such an override runs only the mount's hooks, once: $headers", async (request) => {
    const seen = [];
    const noting = (name) => ({ fastify: { onRequest: async ({ method }) => void seen.push(`${name} ${method}`) } });
    const app = await start(formbody, (r) => {
      r.post("photos", () => "created", noting("route"));
      r.mount(echo, { at: "/", ...noting("mount") });
    });
    await app.inject({ ...request, url: "/photos" });
    await app.inject({ ...request, url: "/other" });
    expect(seen).toEqual(["mount PATCH", "mount POST"]);
  });

  it("a global rate limit counts once after a late constraint or an override", async () => {
    const own = { fastify: { config: { name: "own" } } };
    const app = await start(rateLimit, (r) => {
      r.get("photos", () => "first", { constraints: () => false });
      r.get("photos", () => "second", own);
      r.post("photos", () => "created");
      r.patch("photos", () => "updated", own);
    });
    const answers = [await app.inject("/photos"), await app.inject({ ...BY_FORM, url: "/photos" })];
    expect(answers.map(({ body, headers }) => `${body} ${headers["x-ratelimit-remaining"]}`)).toEqual([
      "second 999",
      "updated 998",
    ]);
  });
});
