import { draw } from "turnout";
import turnout from "turnout/node";
import { afterAll, beforeAll, expect, it } from "vitest";
import { generateLinks } from "#tools";
import { launchChromium } from "../support/chromium.js";
import { listen } from "../support/http.js";

const echo = (c) => c.text(JSON.stringify({ params: c.params, query: c.query }));
const routes = draw((r) => {
  r.root((c) => c.html("<!doctype html><title>Links</title><a>Follow</a>"));
  r.get("links.js", (c) =>
    c.text(generateLinks(routes, { language: "js" }), { headers: { "content-type": "text/javascript" } }),
  );
  r.get("photos/:id", echo, { as: "photo" });
  r.get("files/*path", echo, { as: "file", format: false });
  r.get("list(/:sort)(/:page)", echo, { as: "list", defaults: { sort: "name", page: "1" } });
  r.mount(
    draw((r) => r.get("items/:id", echo, { as: "item" })),
    "shops/:shop",
  );
});

let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const AWKWARD = "a/b.c é😀?#%2F\\\t<img>";
const QUERY = { q: "a+b &'=", rows: [{ sku: "a" }, { n: "1" }], f: { tags: ["x", "y"] } };

it.each([
  ["photoPath", [AWKWARD, QUERY], { id: AWKWARD }, QUERY],
  ["photoUrl", [1, { format: "json", anchor: "a b" }], { id: "1", format: "json" }, {}],
  ["filePath", [["", "\\other.test", "%2e%2e", "b c.txt"]], { path: "/\\other.test/%2e%2e/b c.txt" }, {}],
  ["listPath", [{ page: 3 }], { sort: "name", page: "3" }, {}],
  ["itemUrl", ["zürich", 7], { shop: "zürich", id: "7" }, {}],
])("follows %s to the values that it was given", async (helper, args, params, query) => {
  const { port } = await listen(turnout(routes, { logger: false }));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${port}/`);
  // As text, since vitest would rewrite an import() in a function.
  const href = await page.evaluate(
    `import("/links.js").then((links) => document.querySelector("a").href = links.${helper}(...${JSON.stringify(args)}))`,
  );
  expect(href.startsWith(helper.endsWith("Url") ? `http://127.0.0.1:${port}/` : "/")).toBe(true);
  await page.getByText("Follow").click();
  expect(JSON.parse(await page.locator("pre").textContent())).toEqual({ params, query });
  await page.close();
});
