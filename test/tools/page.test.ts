import { draw } from "turnout";
import { routesPage } from "turnout/tools";
import { afterEach, describe, expect, it, vi } from "vitest";
import { HOSTS } from "../support/hosts.js";

afterEach(() => vi.unstubAllEnvs());

const withPage = (options) =>
  draw((r) => {
    r.get("photos/:id", "photos#show", { defaults: { note: "<img src=x>" } });
    r.namespace("dev", () => r.mount(routesPage(options), { at: "routes" }));
  });
const options = { missingActions: "pass", methodNotAllowed: true };

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("lists the whole app as text, and explains URLs under the host's prefix", async () => {
    const app = await serve(withPage(), { options, prefix: "/v1" });
    const page = await app.get("/v1/dev/routes");
    expect(page.text).toContain("/photos/:id(.:format)");
    expect(page.text).not.toContain("<img");
    expect(page.headers["content-security-policy"]).toContain("default-src 'none'");
    expect((await app.get("/v1/dev/routes?url=/v1/photos/7")).json.match.params.id).toBe("7");
  });

  it("names each route's middleware, as text", async () => {
    const guard = Object.defineProperty((_c, next) => next(), "name", { value: "<b>guard" });
    const app = await serve(
      draw((r) => r.mount(withPage(), { at: "in", use: [guard] })),
      { options },
    );
    expect((await app.get("/in/dev/routes")).text).toMatch(/photos#show[^\n]*<td>&#60;b&#62;guard<\/td>/);
  });

  it("is off in production, unless forced", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const app = await serve(withPage(), { options });
    for (const method of ["GET", "POST"]) expect((await app.send(method, "/dev/routes?url=/")).status).toBe(404);
    expect((await (await serve(withPage({ force: true }), { options })).get("/dev/routes")).status).toBe(200);
  });
});
