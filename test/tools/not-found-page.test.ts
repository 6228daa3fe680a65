import { draw } from "turnout";
import { check, notFoundPage } from "turnout/tools";
import { afterEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { HOSTS } from "../support/hosts.js";

const HTML = { accept: "text/html,*/*;q=0.8" };
const ok = () => "ok";
const catchAll = (r, options = {}) => r.match("(*path)", notFoundPage(), { via: "all", format: false, ...options });
const routes = draw((r) => {
  r.get("photos/:id", ok, { constraints: { id: /\d+/ } });
  r.mount(
    draw((r) => {
      r.post("songs", ok);
      catchAll(r, { schema: { response: { 404: z.object({ error: z.string() }) } } });
    }),
    { at: "api" },
  );
  catchAll(r);
});

afterEach(() => vi.unstubAllEnvs());

describe.each(HOSTS)("notFoundPage on $name", ({ serve }) => {
  it("gives the near misses as JSON, under a prefix and in a mounted set, without the catch-alls", async () => {
    const app = await serve(routes, { prefix: "/v1" });
    const miss = await app.get("/v1/photos/x");
    expect([miss.status, miss.headers["content-type"]]).toEqual([404, "application/json; charset=utf-8"]);
    expect(JSON.parse(miss.text)).toMatchObject({
      detail: "No route matches GET /v1/photos/x",
      nearMisses: [{ reason: "constraint", route: { pattern: expect.stringContaining("/photos/:id") } }],
    });
    expect(miss.text).not.toContain("notFoundPage");
    expect(JSON.parse((await app.get("/v1/api/songs.json", HTML)).text).nearMisses).toMatchObject([
      { reason: "verb", route: { pattern: expect.stringContaining("/api/songs") } },
    ]);
  });

  it("gives a browser a page on which request text stays text, and passes in production", async () => {
    const app = await serve(routes);
    const page = await app.get("/photos/<img>", HTML);
    expect([page.status, page.headers["content-type"]]).toEqual([404, "text/html; charset=utf-8"]);
    expect(page.text).toContain("which does not fit");
    expect(page.text).not.toContain("<img");
    expect(page.headers["content-security-policy"]).toContain("default-src 'none'");
    expect((await app.get("/", { accept: "image/png" })).status).toBe(404);

    vi.stubEnv("NODE_ENV", "production");
    const plain = await app.get("/photos/x", HTML);
    expect([plain.status, plain.text.includes("photos/:id")]).toEqual([404, false]);
  });

  it("leaves 405 and OPTIONS as they are in production", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const app = await serve(routes, { options: { methodNotAllowed: true } });
    for (const [verb, status] of Object.entries({ POST: 405, OPTIONS: 204 }))
      expect(await app.send(verb, "/photos/1")).toMatchObject({ status, headers: { allow: "GET, HEAD" } });
  });
});

it("leaves a later route reachable for check, since it passes in production", () => {
  const withOwn404 = draw((r) => {
    catchAll(r);
    r.get("*path", ok);
  });
  expect(check(withOwn404)).toEqual([]);
});
