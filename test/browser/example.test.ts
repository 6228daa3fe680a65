// Set SCREENSHOTS to a folder to keep a picture of each step.
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { ROOT } from "../support/folder.js";
import { startNode } from "../support/processes.js";

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

it.each(["fastify", "node"])("walks through the music library on %s", { timeout: 90_000 }, async (host) => {
  const port = await startNode(ROOT, ["--import", "tsx", `examples/${host}.ts`], { PORT: "0" }).waitForPort();
  const open = () => browser.newPage({ baseURL: `http://127.0.0.1:${port}`, viewport: { width: 800, height: 640 } });
  const page = await open();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error));
  const follow = (name) => page.getByRole("link", { name, exact: true }).click();
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  async function expectPage(path, heading, picture) {
    await page.waitForURL(path);
    await expect.poll(() => page.locator("h1").textContent(), { timeout: 5000 }).toBe(heading);
    const { SCREENSHOTS } = process.env;
    if (SCREENSHOTS && picture) await page.screenshot({ path: join(SCREENSHOTS, `${picture}.png`) });
  }

  await page.goto("/");
  await follow("Kind of Blue");
  await press("Delete");
  await expectPage("/session/new", "Log in", "login");
  await page.getByLabel("Password").fill("turnout");
  await press("Log in");
  await expectPage("/albums", "Albums");

  await follow("New album");
  await page.getByLabel("Title").fill("<b>Blue</b>");
  await page.getByLabel("Artist").fill("Joni Mitchell");
  await page.getByLabel("Year").fill("1970");
  await page.getByLabel("Cover").setInputFiles({ name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  await press("Save");
  await expectPage("/albums", "That did not work", "error");
  await press("Back");
  await expectPage("/albums/new", "New album");

  const painter = await open();
  await painter.setContent('<body style="height: 200px; background: linear-gradient(#14306b, #6fa8dc)">');
  const buffer = await painter.screenshot({ clip: { x: 0, y: 0, width: 200, height: 200 } });
  await page.getByLabel("Cover").setInputFiles({ name: "Blü.png", mimeType: "image/png", buffer });
  await press("Save");
  await expectPage("/albums/3", "<b>Blue</b>");

  await follow("Deutsch");
  await follow("Bearbeiten");
  await page.getByLabel("Titel").fill("Blue");
  await page.getByLabel("Jahr").fill("1971");
  await expectPage("/de/albums/3/edit", "<b>Blue</b>", "form");
  await press("Speichern");
  await expectPage("/de/albums/3", "Blue");
  // The file input was left empty, which keeps the cover.
  await expect.poll(() => page.locator("img").evaluate((image) => image.naturalWidth)).toBe(200);

  const visitor = await open();
  await Promise.all([visitor.waitForResponse(/reviews\/live/), visitor.goto("/albums/3")]);
  await page.getByLabel("Deine Rezension").fill("Still <fresh>.");
  const [sent] = await Promise.all([page.waitForResponse("/albums/3/reviews"), press("Senden")]);
  expect([sent.request().resourceType(), sent.status()]).toEqual(["fetch", 201]);
  for (const each of [visitor, page])
    await expect
      .poll(() => each.locator("#reviews li").allTextContents(), { timeout: 5000 })
      .toEqual(["Still <fresh>."]);
  await expectPage("/de/albums/3", "Blue", "album");
  await visitor.getByLabel("Your review").fill("Me too.");
  await visitor.getByRole("button", { name: "Send" }).click();
  await visitor.waitForURL("/session/new");

  const album = { id: 3, title: "Blue", artist: "Joni Mitchell", year: 1971 };
  expect(await (await page.goto("/albums/3.json")).json()).toEqual(album);
  expect(await (await page.request.get("/albums/3", { headers: { accept: "application/json" } })).json()).toEqual(
    album,
  );

  await page.goto("/de");
  await expectPage("/de", "Alben", "list");
  await follow("Blue");
  await press("Löschen");
  await expectPage("/de/albums", "Alben");
  expect(await page.locator(".album a").allTextContents()).toEqual(["Led Zeppelin IV", "Kind of Blue"]);
  await press("Abmelden");
  await page.getByRole("link", { name: "Anmelden" }).waitFor();
  expect(problems).toEqual([]);
});
