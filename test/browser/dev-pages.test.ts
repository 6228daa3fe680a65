import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { createProject } from "../support/folder.js";
import { runTurnout, startTurnout } from "../support/processes.js";

const MARKUP = '<img src=x onerror="document.title=1">';
const ROUTES = `import { draw } from "turnout";
import { routesPage } from "turnout/tools";

const requireSignedInAdministrator = (_c, next) => next();

export default draw((r) => {
  r.resources("albums");
  r.get("songs/:title", (c) => {
    throw new RangeError("There is no song " + c.params.title);
  });
  r.namespace("administration", { use: [requireSignedInAdministrator] }, (r) => {
    r.resources("organizations", (r) => r.resources("membership_invitations", { constraints: { id: /\\d+/ } }));
  });
  r.mount(routesPage(), { at: "routes" });
});
`;

it("shows the pages of turnout dev with request text as text, no outside asset, and nothing cut off", async () => {
  const project = createProject({ "config/routes.ts": ROUTES });
  const origin = `http://127.0.0.1:${await startTurnout(project, "dev", "--port", "0").waitForPort()}`;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
  const problems = [];
  page.on("console", (message) => /status of/.test(message.text()) || problems.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));

  async function visit(path) {
    const status = (await page.goto(origin + path)).status();
    const overflows = await page.evaluate(() =>
      [...document.querySelectorAll("html, .scroll")].some((each) => each.scrollWidth > each.clientWidth),
    );
    expect([overflows, await page.locator("img").count(), problems], path).toEqual([false, 0, []]);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${await page.title()}.png`) });
    return `${status} ${await page.locator("body").innerText()}`;
  }
  const markup = encodeURIComponent(MARKUP).replaceAll(".", "%2E");

  expect(await visit("/routes")).toMatch(/^200 Routes[\s\S]*config\/routes.ts:12/);
  expect(await visit("/albums/1.2.3")).toMatch(/^404 Not Found[\s\S]*a param stops at a dot/);
  expect(await visit(`/songs/${markup}`)).toContain(`There is no song ${MARKUP}`);
  expect(await page.locator("mark").innerText()).toContain("throw new RangeError");
  expect(await visit(`/albums/${markup}`)).toMatch(/^501 Missing action[\s\S]*turnout generate albums/);

  writeFileSync(join(project, "config/routes.ts"), ROUTES.replace('"albums"', '"albums", { only: "shw" }'));
  expect(await visit("/albums")).toMatch(/^500 The app cannot start[\s\S]*shw/);
  expect(await page.locator("mark").innerText()).toContain('only: "shw"');
  writeFileSync(join(project, "config/routes.ts"), ROUTES);
  runTurnout(project, "generate", "albums");
  expect(await visit("/albums")).toBe("501 albums#index is not implemented");
}, 60_000);
