import { draw, redirect } from "turnout";
import { describe, expect, it } from "vitest";
import { HOSTS } from "../support/hosts.js";

describe.each(HOSTS)("$name", ({ serve }) => {
  it("redirects with 303 where the client would repeat its verb after a 302", async () => {
    const app = await serve(
      (r) => {
        r.match("a", (c) => c.redirect("/albums/1"), { via: ["get", "post", "put", "patch", "delete"] });
        r.delete("chosen", (c) => c.redirect("/albums/1", 302));
      },
      { options: { methodOverride: true } },
    );
    const statusOf = async (method, path = "/a") => (await app.send(method, path)).status;
    for (const method of ["PUT", "PATCH", "DELETE"]) expect(await statusOf(method)).toBe(303);
    for (const method of ["GET", "HEAD", "POST"]) expect(await statusOf(method)).toBe(302);
    expect(await statusOf("POST", "/a?_method=DELETE")).toBe(302);
    expect(await statusOf("DELETE", "/chosen")).toBe(302);
  });

  describe.each([
    ["", "a proxy that strips it"],
    ["/app", "a host prefix that is the same"],
    ["/internal", "a host prefix that differs"],
  ])("with a scriptName, served at %j, as behind %s", (prefix) => {
    const declare = (r) => {
      r.get("albums/:id", (c) => c.paths.album(c.params.id), { as: "album" });
      r.get("text", redirect("/albums/1"));
      r.get("options", redirect({ path: "/albums/1" }));
      r.get(
        "function",
        redirect(() => "/albums/1"),
      );
      r.get(
        "helper",
        redirect((_, c) => c.paths.album(1)),
      );
      r.get(
        "request",
        redirect((_, request) => request.path.replace("request", "albums/1")),
      );
    };
    const routes = draw(
      (r) => {
        declare(r);
        r.mount(draw(declare), { at: "shop" });
      },
      { defaultUrlOptions: { scriptName: "/app" } },
    );

    it.each(["", "/shop"])("has it once in each link and redirect of the set at %j", async (mount) => {
      const app = await serve(routes, { prefix: prefix || undefined });
      const expected = `/app${mount}/albums/1`;
      expect((await app.get(`${prefix}${mount}/albums/1`)).text).toBe(expected);
      for (const path of ["text", "options", "function", "helper", "request", "albums//1"])
        expect((await app.get(`${prefix}${mount}/${path}`)).headers.location, path).toBe(expected);
    });
  });

  it("takes a request's scriptName for a redirect too", async () => {
    const forwarded = (c, next) => {
      c.setUrlDefaults({ scriptName: "/team one/" });
      return next();
    };
    const app = await serve((r) => r.get("old", redirect("/new"), { use: [forwarded] }));
    expect((await app.get("/old")).headers.location).toBe("/team%20one/new");
  });
});
