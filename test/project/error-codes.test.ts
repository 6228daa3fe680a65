import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../support/folder.js";

/** A string in snake case, a process warning's code, or any lower-case word that is given as a `code`. */
const CODE = /"([a-z]+(?:_[a-z]+)+|TURNOUT_[A-Z_]+)"|\bcode: "([a-z]+)"/g;
const COMMENT = /^\s*(?:\/\/|\/?\*).*/gm;
const NOT_CODES = ["TURNOUT_GENERATE_RERUN", "node_modules", "turnout_routes_page"];
/** These folders compare with the issue codes and type names of zod and valibot. */
const SCHEMA_DRIVERS = /^(?:schemas|validation.outline)\b/;

function sourcesOf(name) {
  const folder = join(ROOT, "packages", name, "src");
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts") && !(name === "core" && SCHEMA_DRIVERS.test(file)))
    .map((file) => readFileSync(join(folder, file), "utf8").replace(COMMENT, ""));
}

it("lists each code of the source once in the manual, and no other", () => {
  const inSource = readdirSync(join(ROOT, "packages"))
    .filter((name) => name !== "bench" && !name.startsWith("."))
    .flatMap(sourcesOf)
    .flatMap((source) => Array.from(source.matchAll(CODE), ([, snakeCase, word]) => snakeCase ?? word))
    .filter((code) => !NOT_CODES.includes(code));
  const firstCells = readFileSync(join(ROOT, "docs/reference/errors.md"), "utf8").match(/^\| `[^|]+/gm);

  expect(firstCells.join().match(/\w+/g).sort()).toEqual([...new Set(inSource)].sort());
});
