import { join } from "node:path";
import { expect, it } from "vitest";
import { variants } from "../support/breadth.js";
import { ROOT } from "../support/folder.js";
import { client } from "../support/http.js";
import { runTurnout, startNode } from "../support/processes.js";

it.each(variants(["fastify", "express", "koa", "node"]))("the music library runs on %s", async (host) => {
  const app = client(await startNode(ROOT, ["--import", "tsx", `examples/${host}.ts`], { PORT: "0" }).waitForPort());

  const links = Array.from((await app.get("/")).text.matchAll(/href="(.*?)"/g), ([, href]) => href);
  expect(links).toEqual(expect.arrayContaining(["/albums/1", "/stats", "/routes"]));
  for (const link of links) expect((await app.get(link)).status, link).toBe(200);
  expect((await app.get("/songs/rock/classic/stairway-to-heaven")).json).toEqual({
    category: "rock/classic",
    title: "stairway-to-heaven",
  });
  expect(await app.get("/no/such/page")).toMatchObject({ status: 404, text: "No page at /no/such/page" });

  const album = '{"title":"Blue","artist":"Joni Mitchell","year":1970}';
  const login = { authorization: "Bearer turnout" };
  const post = (path, body) => app.post(path, body, "application/json", login);
  expect((await app.post("/albums", album)).status).toBe(401);
  const { status, headers } = await post("/albums", album);
  expect([status, headers.location]).toEqual([201, "/albums/3"]);
  await app.send("PATCH", "/albums/3", {
    headers: { "content-type": "application/x-www-form-urlencoded", ...login },
    body: "year=1971",
  });
  expect((await app.get("/albums/3")).json).toMatchObject({ title: "Blue", year: 1971 });
  expect((await app.get("/de/albums/3", { accept: "text/html" })).text).toContain('href="/de/albums/3/edit"');
  expect((await post("/albums/3/reviews", '{"text":"Lasts."}')).status).toBe(201);
  expect((await post("/albums", "{}")).status).toBe(400);
  expect((await app.post("/albums/3", "_method=DELETE", "application/x-www-form-urlencoded")).status).toBe(401);
  const removed = await app.send("DELETE", "/albums/3", { headers: login });
  expect([removed.status, (await app.get("/albums/3")).status]).toEqual([204, 404]);
  expect((await app.get("/stats")).json).toEqual({ url: "/", albums: 2, reviews: 0 });
});

it("passes turnout check, and its generated files are current", () => {
  expect(runTurnout(join(ROOT, "examples"), "check").stdout).toContain("0 errors, 0 warnings");
  expect(runTurnout(join(ROOT, "examples"), "types", "--check").status).toBe(0);
  const client = "client --only album_reviews --out scripts/client.js --check".split(" ");
  expect(runTurnout(join(ROOT, "examples"), ...client)).toMatchObject({ status: 0, stderr: "" });
});
