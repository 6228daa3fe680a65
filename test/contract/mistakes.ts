// Plants usual mistakes in the blog API. `library` names the folder that holds its routes and schemas.
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { createProject } from "../support/folder.js";
import { runTsc, runTurnout } from "../support/processes.js";

const ARTICLES = "controllers/articles.ts";
const COMMENTS = "controllers/comments.ts";
const USERS = "controllers/users.ts";

/** Each has a name, a file, the right text, the wrong one, and words of the compiler's error. */
const mistakesIn = (routes) => [
  ["a wrong field of the body", ARTICLES, "(await c.body()).title", "(await c.body()).titel", "titel"],
  ["a wrong field of the query", ARTICLES, "c.query.limit", "c.query.size", "size"],
  ["a result without a field", USERS, "return { token };", "return { key: token };", "token"],
  ["a wrong body for the scope's error", USERS, '{ error: "That name is taken" }', '{ message: "Taken" }', "error"],
  ["a wrong body for 201", ARTICLES, "c.json(article,", "c.json({ article },", "authorId"],
  ["a body for 204", COMMENTS, "return comments.remove(c.state.comment);", "return c.state.comment;", "Comment"],
  ["state without its guard", COMMENTS, "=== c.state.article.id", "=== c.state.user.id", "possibly 'undefined'"],
  ["inline state without its guard", routes, "use: [requireUser], ", "", "undefined"],
  [
    "a guard before the one that it reads",
    routes,
    "use: [requireUser]",
    "use: [requireAuthor, requireUser]",
    "must come first",
  ],
  ["a load of the wrong record", "guards.ts", "articles.find(", "comments.find(", "Comment"],
  ["a misspelt action", ARTICLES, "  show: (c) => c.state.article,", "  shwo: () => {},", "shwo"],
  ["a helper without its value", ARTICLES, "c.paths.article(article.id)", "c.paths.article()", '"id"'],
];

export function sourcesOf(library) {
  const folder = new URL(".", import.meta.url);
  const inside = (name) => readdirSync(new URL(name, folder)).map((file) => `${name}/${file}`);
  const files = ["store.ts", "guards.ts", ...inside("controllers"), ...inside(library)];
  return Object.fromEntries(files.map((file) => [file, readFileSync(new URL(file, folder), "utf8")]));
}

/** One compiler run takes the API as it is, and a copy of one of its files for each mistake. */
export function expectMistakesToFail(library, packages = []) {
  const sources = sourcesOf(library);
  const routes = `${library}/routes.ts`;
  const copies = mistakesIn(routes).map(([name, file, right, wrong, words], index) => {
    expect(sources[file], name).toContain(right);
    return { name, words, file: file.replace(".ts", `-${index}.ts`), text: sources[file].replace(right, wrong) };
  });
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    pretty: false,
    types: ["node"],
  };
  const files = Object.fromEntries(copies.map(({ file, text }) => [file, text]));
  const project = createProject(
    { ...sources, ...files, "tsconfig.json": JSON.stringify({ compilerOptions }) },
    packages,
  );
  expect(runTurnout(project, "types", "--file", routes)).toMatchObject({ status: 0, stderr: "" });

  const errors = runTsc(project).stdout.split(/\n(?=\S)/);
  const errorsOf = ({ file }) => errors.filter((error) => error.startsWith(`${file}(`));
  for (const copy of copies) expect(errorsOf(copy).join("\n"), copy.name).toContain(copy.words);
  expect(errors.filter((error) => !copies.flatMap(errorsOf).includes(error))).toEqual([]);
}
