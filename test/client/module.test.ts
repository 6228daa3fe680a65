import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { draw } from "turnout";
import { routesPage } from "turnout/tools";
import { websocket } from "turnout/websocket";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";
import { generateClient } from "#tools";
import { clientFor, loadClient } from "../support/client.js";

const verbsOf = (api) => Object.entries(api).map(([name, verbs]) => `${name}: ${Object.keys(verbs)}`);

const routes = draw((r) => {
  r.resources("albums", { controller: "vault", except: ["new", "edit"], use: [function checkBadge() {}] });
  r.post("hooks/:id", "vault#receive");
  r.get("albums/:id", "vault#fallback");
  r.get(
    "chat",
    websocket(() => {}),
    { as: "chat" },
  );
  r.direct("home", () => "/");
  r.mount(routesPage(), { at: "routes", as: "routes" });
});

it("gives an unnamed route the name of its pattern, and reports the others", () => {
  const { createClient, warnings } = loadClient(routes);
  expect(verbsOf(createClient())).toEqual(["albums: get,post", "album: get,patch,put,delete"]);
  expect(warnings).toEqual([
    expect.stringMatching(/^GET \/chat.* is left out: it is a WebSocket route/),
    expect.stringMatching(/^POST \/hooks\/:id.* is left out: it has no name/),
    expect.stringMatching(/^GET \/albums\/:id.* is left out: "album" has another route for that verb/),
    expect.stringMatching(/^"home" is left out/),
  ]);
});

it("leaves out a name with all of its verbs", () => {
  const { createClient, text } = loadClient(routes, { except: ["album"] });
  expect(verbsOf(createClient())).toEqual(["albums: get,post"]);
  expect(text).not.toContain("/albums/");
  expect(loadClient(routes, { only: ["albums"] }).warnings).toEqual([]);
});

it("warns once of schemas that give it no types", () => {
  const schema = { query: v.object({}), response: v.string() };
  expect(loadClient(draw((r) => r.get("a", () => "", { schema }))).warnings).toEqual([
    expect.stringMatching(/valibot .* unknown\. Wrap them in toStandardJsonSchema/),
  ]);
});

it("imports nothing, and names no controller or middleware", () => {
  expect(loadClient(routes).text).not.toMatch(/\bimport\b|\brequire\(|vault|checkBadge|destroy/);
});

it("keeps the text of routes and schemas as text", async () => {
  const awkward = `*/\`\${a}"'\\</script>\u2028`;
  const schema = { query: z.object({ [awkward]: z.literal(awkward), n: z.int().nullable() }) };
  const routes = draw((r) => {
    r.get("a\"`'$/:id/*rest/b", (c) => [c.params.id, c.query], { as: "odd", defaults: { id: awkward }, schema });
  });
  const query = { [awkward]: awkward, n: null };
  expect((await clientFor(routes).odd.get("x", { query })).data).toEqual([awkward, query]);
  expect(generateClient(routes, { language: "js" }).module).not.toContain("</script");
  expect((await transform(generateClient(routes).module, { loader: "ts" })).warnings).toEqual([]);
});

it("has a runtime of under 4 KB, minified and gzipped", async () => {
  // A table that uses choosePath would keep it in the bundle.
  const module = `${generateClient(draw(() => {})).module}export { choosePath };`;
  const { code } = await transform(module, { loader: "ts", minify: true, format: "esm" });
  expect(gzipSync(code).length).toBeLessThan(4000);
});
