import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { deadLinksOf, linksOf, pagesIn } from "../../scripts/manual.mjs";
import { ROOT } from "../support/folder.js";

const pages = pagesIn(ROOT);
const { files } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
/** scripts/check-package.mjs checks the links in the tarball itself. */
const isShipped = (path) => /^(?:README\.md$|LICENSE$|docs\/(?!internals\b))/.test(path);

it("links only to pages and headings that exist", () => {
  expect(pages.flatMap((page) => deadLinksOf(ROOT, page))).toEqual([]);
});

it("ships the manual without its internals", () => {
  expect(files.filter((pattern) => pattern.includes("docs"))).toEqual(["docs", "!docs/internals"]);
});

it("links from shipped pages only to what is shipped", () => {
  const strays = pages.filter(isShipped).flatMap((page) =>
    linksOf(ROOT, page)
      .filter(({ target }) => !isShipped(target))
      .map(({ text }) => `${page}: ${text}`),
  );
  expect(strays).toEqual([]);
});
