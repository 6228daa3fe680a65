import { draw } from "turnout";
import turnout from "turnout/node";
import { routesPage } from "turnout/tools";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { listen } from "../support/http.js";

const MARKUP = '<img src=x onerror="document.title=1"></script>';
const routes = draw((r) => {
  r.resources("photos");
  r.get("about", "pages#show", { defaults: { note: MARKUP } });
  r.mount(routesPage(), { at: "routes" });
});

let browser: Awaited<ReturnType<typeof launchChromium>>;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function open(path = "/routes") {
  const { port } = await listen(turnout(routes, { missingActions: "pass", logger: false }));
  const page = await browser.newPage();
  const problems = [];
  page.on("console", (message) => problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error));
  page.on(
    "request",
    (request) => request.url().startsWith(`http://127.0.0.1:${port}/routes`) || problems.push(request.url()),
  );
  await page.goto(`http://127.0.0.1:${port}${path}`);
  return { page, problems };
}

it("filters the table, with no outside asset and no error", async () => {
  const { page, problems } = await open();
  const visible = page.locator("tbody tr:visible");
  expect(await visible.count()).toBe(routes.table.length);
  await page.getByLabel("Filter the table").fill("get edit");
  expect(await visible.locator("td:first-child").allTextContents()).toEqual(["edit_photo"]);
  expect(await page.locator("#count").textContent()).toBe(`1 of ${routes.table.length}`);
  expect(problems).toEqual([]);
});

it.each(["/routes", "/routes/"])("explains a URL as it is typed, at %s", async (path) => {
  const { page } = await open(path);
  const answer = () => page.locator("#answer").textContent();
  await page.getByLabel("Explain a URL").pressSequentially("/photos/7");
  await expect.poll(answer, { timeout: 5000 }).toMatch(/^Matches GET .*photos#show.*"id":"7"/);
  await page.getByLabel("Verb").selectOption("DELETE");
  await expect.poll(answer, { timeout: 5000 }).toMatch(/^Matches DELETE .*photos#destroy/);
  await page.getByLabel("Explain a URL").pressSequentially(".1.2");
  await expect.poll(answer, { timeout: 5000 }).toMatch(/^No route matches.*stops at a dot/);
});

it("shows markup in routes and URLs as text", async () => {
  const { page, problems } = await open();
  expect(await page.locator("tbody").textContent()).toContain("<img src=x");
  await page.getByLabel("Explain a URL").fill(`/photos/${encodeURIComponent("<img src=x>")}`);
  await expect.poll(() => page.locator("#answer").textContent(), { timeout: 5000 }).toContain("<img src=x>");
  expect([await page.locator("img").count(), await page.title(), problems]).toEqual([0, "Routes", []]);
});
