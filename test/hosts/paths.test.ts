import { draw, pass, redirect } from "turnout";
import { describe, expect, it } from "vitest";
import { echoParams, HOSTS, skipIf } from "../support/hosts.js";

const echoUrl = (req, res) => res.end(`${req.baseUrl} ${req.url}`);

describe.each(HOSTS)("on $name", ({ serve, adapter, http2 }) => {
  describe("values", () => {
    it.each([
      [":tag", "/%2523", { tag: "%23" }],
      [":tag", "/a%252Fb+c", { tag: "a%2Fb+c" }],
      ["café", "/caf%C3%A9", {}],
      ["café", "/caf%c3%a9", {}],
      ["*path", "/a;b", { path: "a;b" }],
      [":token", `/${"t".repeat(300)}`, { token: "t".repeat(300) }],
      [":id", "http://app.test/7?q=1", { id: "7" }],
      [":id", "/7#top", { id: "7" }],
    ])("%s reads %s", async (pattern, path, params) => {
      skipIf(http2 && !path.startsWith("/"), "HTTP/2 has no absolute form of a path");
      expect((await (await serve((r) => r.get(pattern, echoParams))).get(path)).json).toEqual(params);
    });

    it("refuses bad URLs and lives on", async () => {
      const app = await serve((r) => {
        r.mount(echoUrl, "app");
        r.get("*q", echoParams, { format: false });
      });
      for (const path of [
        "/9%",
        "/%zz",
        "/%C3",
        "/%00",
        "/a/../b",
        "/%2e%2e",
        "/app/../x",
        "/app/%2E%2e/x",
        "/app/a%2F..",
        "/app/..\\x",
      ]) {
        expect((await app.get(path)).status, path).toBe(400);
      }
      expect((await app.get(`/${"a".repeat(17_000)}`)).status).toBe(414);
      expect((await app.send("OPTIONS", "*")).status).toBe(404);
      expect((await app.get("/fine")).status).toBe(200);
    });

    it("misses /2.4.1 on :version, unless formats is set", async () => {
      const declare = (r) => r.get(":version", echoParams);
      expect((await (await serve(declare)).get("/2.4.1")).status).toBe(404);
      expect((await (await serve(draw(declare, { formats: ["json"] }))).get("/2.4.1")).json).toEqual({
        version: "2.4.1",
      });
    });

    it("ends a long near miss on :a-:b", async () => {
      expect(
        (await (await serve((r) => r.get(":a-:b-:c-:d/x", echoParams))).get(`/${"-".repeat(15_000)}.a/x`)).status,
      ).toBe(404);
    });

    it("leaves no params over from a failed constraint", async () => {
      const app = await serve((r) => {
        r.get(":first/:extra", echoParams, { constraints: () => false, defaults: { old: 1 } });
        r.get("*rest", echoParams);
      });
      expect((await app.get("/a/b")).json).toEqual({ rest: "a/b" });
    });
  });

  describe("doubled slashes", () => {
    it("get a 308 only where a route would match, with the query kept", async () => {
      const app = await serve((r) => {
        r.post("a/b", echoParams);
        r.post("closed", echoParams, { constraints: () => false });
        r.mount(echoUrl, "my/blog");
      });
      expect(await app.send("POST", "//a//b?x=//y")).toMatchObject({
        status: 308,
        headers: { location: "/a/b?x=//y" },
      });
      expect((await app.send("POST", "/a/b?x=//y")).status).toBe(200);
      for (const path of ["//nowhere", "//closed"]) expect((await app.send("POST", path)).status).toBe(404);
      expect((await app.get("/my//blog/a//b")).headers.location).toBe("/my/blog/a//b");
      expect((await app.get("/my/blog//a/")).text).toBe("/my/blog //a/");
    });

    it("never get past the host's guard", async () => {
      const staff = (r) => r.get("staff", () => "secret");
      const plain = await serve(staff, { guard: "/staff" });
      const prefixed = await serve(staff, { guard: "/v1/staff", prefix: "/v1" });
      const mounted = await serve((r) => r.mount(draw(staff), "v1"), { guard: "/v1/staff" });
      expect([(await plain.get("//staff")).headers.location, (await plain.get("/%73taff")).status]).toEqual([
        "/staff",
        404,
      ]);
      expect([308, 404]).toContain((await prefixed.get("/%761/staff")).status);
      for (const app of [prefixed, mounted]) expect((await app.get("/v1//staff")).headers.location).toBe("/v1/staff");
    });

    it("never lead to another host", async () => {
      skipIf(adapter === "fetch", "a Request has turned the backslash into a slash");
      const app = await serve((r) => r.get("*path", echoParams));
      expect((await app.get("//\\other.test/x")).headers.location).toBe("/%5Cother.test/x");
    });
  });

  describe("redirects", () => {
    it.each([
      ["a template", redirect("/%{to}")],
      ["a relative template", redirect("%{to}")],
      ["options", redirect({ path: "/%{to}" })],
      ["a function", redirect(({ to }) => `/${to}`)],
    ])("from %s stay on this site", async (_, target) => {
      const app = await serve((r) => r.get("old/*to", target, { format: false }));
      for (const value of ["%2Fother.test", "%5Cother.test", "%09%2Fother.test", "https:%2F%2Fother.test"]) {
        const { status, headers } = await app.get(`/old/${value}`, { host: "spoofed.test" });
        expect(status).toBe(301);
        expect(headers.location, value).toMatch(/^\/[^/\\]/);
      }
    });

    it("let no value break out of a host name", async () => {
      const app = await serve((r) => r.get(":shop", redirect("https://%{shop}.example.com/")));
      expect((await app.get("/east")).headers.location).toBe("https://east.example.com/");
      expect((await app.get("/other%2Etest%2F")).status).toBe(400);
    });
  });

  describe("forwarded headers", () => {
    const headers = {
      host: "app.test",
      "x-forwarded-host": "admin.example.com",
      "x-forwarded-proto": "https",
      "x-forwarded-for": "192.0.2.4",
    };
    const declare = (r) => {
      r.get("a", (c) => ["admin", c.urls.a(), c.ip], { constraints: { host: "admin.example.com" }, as: null });
      r.get("a", (c) => ["public", c.urls.a(), c.ip]);
    };

    it("are ignored from an untrusted peer", async () => {
      expect((await (await serve(declare)).get("/a", headers)).json).toEqual([
        "public",
        "http://app.test/a",
        "127.0.0.1",
      ]);
    });

    it("count behind a trusted proxy", async () => {
      const app = await serve(declare, { trustProxy: true });
      expect((await app.get("/a", headers)).json).toEqual(["admin", "https://admin.example.com/a", "192.0.2.4"]);
    });

    it("give way to a configured host, and a malformed Host reaches no URL", async () => {
      const fixed = await serve(draw(declare, { defaultUrlOptions: { host: "https://example.org" } }));
      expect((await fixed.get("/a", { host: "spoofed.test:81" })).json[1]).toBe("https://example.org/a");
      // HTTP/2 itself refuses the first.
      const host = http2 ? "a.test:x" : 'a.test/"><x';
      expect((await (await serve(declare)).get("/a", { host })).status).toBe(400);
    });
  });

  describe("under a host's prefix", () => {
    const routes = draw((r) => {
      r.root((c) => c.url);
      r.get("photos/:id", (c) => [c.path, c.paths.photo(2), c.urls.root()], { as: "photo" });
      r.get("old/:id", redirect("/photos/%{id}"));
      r.get(
        "slash",
        redirect((_, request) => `${request.path}/x`),
      );
      r.mount(echoUrl, "app");
    });

    it("helpers, redirects and mounts carry it", async () => {
      const app = await serve(routes, { prefix: "/api/v1" });
      expect((await app.get("/api/v1/photos/1", { host: "a.test" })).json).toEqual([
        "/api/v1/photos/1",
        "/api/v1/photos/2",
        "http://a.test/api/v1/",
      ]);
      expect((await app.get("/api/v1/old/1")).headers.location).toBe("/api/v1/photos/1");
      expect((await app.get("/api/v1/slash")).headers.location).toBe("/api/v1/slash/x");
      expect((await app.get("/api/v1/app/x?y")).text).toBe("/api/v1/app /x?y");
      expect([(await app.get("/api/v1?a=1")).text, (await app.get("/api/v1/")).text]).toEqual([
        "/api/v1?a=1",
        "/api/v1/",
      ]);
      for (const path of ["/photos/1", "/api/v1x/photos/1"]) expect((await app.get(path)).status).toBe(404);
    });

    it("works twice in one app, and hands the body on", async ({ skip }) => {
      skip(adapter === "node", "a node:http server has one listener");
      const peek = async (c) => ((await c.body()).mine ? "first" : pass);
      const also = [{ routes, prefix: "/v2" }, { routes: draw((r) => r.post("a", (c) => c.body())) }];
      const app = await serve((r) => r.post("a", peek), { also });
      expect((await app.get("/v2/photos/1")).json[1]).toBe("/v2/photos/2");
      expect((await app.post("/a", '{"mine":true}')).text).toBe("first");
      expect((await app.post("/a", '{"mine":false}')).json).toEqual({ mine: false });
    });
  });
});
