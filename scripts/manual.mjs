// Reads the README and the manual, for the tests and checks that hold them to what they say.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

/** The guide's pages, in the order in which they build their app. */
export const GUIDE = [
  "start",
  "routes",
  "controllers",
  "guards",
  "input",
  "answers",
  "links",
  "testing",
  "deploying",
].map((name) => `docs/guide/${name}.md`);

const FENCED = /^```(\w*)\n([\s\S]*?)^```/gm;

/** The path of every page under `root`, which is the checkout or an unpacked tarball. */
export function pagesIn(root) {
  const names = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
  return ["README.md", ...names.map((name) => `docs/${name.replaceAll("\\", "/")}`).sort()];
}

/** A page's code blocks. One that starts with a comment such as `// routes.ts` is that `file`. */
export function blocksOf(root, page) {
  return Array.from(readFileSync(join(root, page), "utf8").matchAll(FENCED), ([, language, code]) => ({
    language,
    code,
    file: /^\/\/ ([\w/.-]+\.ts)\n/.exec(code)?.[1],
  }));
}

/** The commands of a console block, each with the output that is shown for it. */
export function commandsOf(code) {
  return Array.from(code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm), ([, command, output]) => ({ command, output }));
}

const proseOf = (root, page) => readFileSync(join(root, page), "utf8").replace(FENCED, "");

/** The anchors that GitHub and npm give a page's headings. */
function anchorsOf(root, page) {
  return Array.from(proseOf(root, page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

/** A page's links to other files, with each `target` as a path from `root`. */
export function linksOf(root, page) {
  return Array.from(proseOf(root, page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g), ([text, path, anchor]) => ({
    text,
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

/** The links of a page whose file or heading does not exist under `root`. */
export function deadLinksOf(root, page) {
  return linksOf(root, page)
    .filter(
      ({ target, anchor }) => !existsSync(join(root, target)) || (anchor && !anchorsOf(root, target).includes(anchor)),
    )
    .map(({ text }) => `${page}: ${text}`);
}
