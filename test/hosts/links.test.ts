import { draw, redirect } from "turnout";
import turnout from "turnout/node";
import { describe, expect, it } from "vitest";
import { thrownBy } from "../support/errors.js";
import { HOSTS } from "../support/hosts.js";
import { listen } from "../support/http.js";

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("redirect({ path, params }) keeps the request's query, with params over it", async () => {
    const app = await serve((r) =>
      r.get("old", redirect({ path: "/new", params: { from: "old", f: null }, anchor: "top" })),
    );
    const locationOf = async (url) => (await app.get(url)).headers.location;
    expect(await locationOf("/old")).toBe("/new?from=old#top");
    expect(await locationOf("/old?page=2&from=x&fro%6D[]=y&f[a]=1")).toBe("/new?from=old&page=2#top");
    expect(await locationOf("/old?r[][b]=1&r[][a]=%FF&r[][b]=2")).toBe(
      "/new?from=old&r[][b]=1&r[][a]=%FF&r[][b]=2#top",
    );
  });
});

const serveRoutes = (block) => listen(turnout(draw(block), { logger: false, missingActions: "pass" }));

it("a request's URL defaults win over a segment's default, where they fit", async () => {
  const app = await serveRoutes((r) => {
    r.scope("(:locale)", { defaults: { locale: "en" }, constraints: { locale: ["en", "de"] } }, (r) =>
      r.resources("albums"),
    );
    r.get("about", "pages#about");
    r.get("links", (c) => {
      c.setUrlDefaults({ locale: c.query.locale });
      return [c.paths.album(1), c.paths.albums(), c.paths.albums({ locale: null }), c.paths.about()];
    });
  });
  expect((await app.get("/links?locale=de")).json).toEqual([
    "/de/albums/1",
    "/de/albums",
    "/albums",
    "/about?locale=de",
  ]);
  expect((await app.get("/links?locale=xx")).json).toEqual(["/en/albums/1", "/albums", "/albums", "/about?locale=xx"]);
  expect((await app.get("/links")).json).toEqual(["/en/albums/1", "/albums", "/albums", "/about"]);
});

it("redirect() options start from the request's URL defaults", async () => {
  const secure = (c, next) => {
    c.setUrlDefaults({ protocol: "https" });
    return next();
  };
  const app = await serveRoutes((r) => r.get("old", redirect({ host: "b.test" }), { use: [secure] }));
  expect((await app.get("/old?a=1")).headers.location).toBe("https://b.test/old?a=1");
});

it("helpers stay their own request's, however many prefixes and hosts there are", async () => {
  const inner = draw((r) => {
    r.get("albums/:id", "albums#show", { as: "album" });
    r.get("links", ({ paths, urls }) => {
      const { album } = paths;
      const shape = [Object.keys(paths), "album" in paths, "albun" in paths, thrownBy(() => paths.albun(1)).code];
      return [album(1), album(3, { scriptName: "/x" }), urls.album(2), ...shape];
    });
  });
  const app = await serveRoutes((r) => r.mount(inner, "orgs/:org"));
  for (const [index, org] of ["~slot_", ...Array(40).keys(), "~slot_", 0].entries()) {
    expect((await app.get(`/orgs/${org}/links`, { host: `h${index}.test:81` })).json).toEqual([
      `/orgs/${org}/albums/1`,
      "/x/albums/3",
      `http://h${index}.test:81/orgs/${org}/albums/2`,
      ...[["album", "links"], true, false, "unknown_route"],
    ]);
  }
});
