import { expect, it } from "vitest";
import { withConstantBindings } from "../../scripts/constant-bindings.mjs";

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

const MODULE = `
let calls = 0; // function not() {}
export const early = later("é");
import { join, sep as separator } from "node:path/posix";
import * as path from "node:path/posix";
export { basename } from "node:path/posix";
export function later(name) { calls++; return join("a", name) + separator + path.sep; }
export async function* count() { yield calls; }
export class Base { static copy = new Base(); }
var Derived = class extends Base {};
export { Derived, later as alias, join };
export default later;
`;

it("keeps a module's exports, their names and its hoisting", async () => {
  const code = withConstantBindings(MODULE);
  const [plain, bound] = [await load(MODULE), await load(code)];
  expect(Object.keys(bound)).toEqual(Object.keys(plain));
  expect(Object.values(bound).map(({ name }) => name)).toEqual(Object.values(plain).map(({ name }) => name));
  expect(bound.early).toBe("a/é//");
  expect(await bound.count().next()).toEqual({ value: 1, done: false });
  expect(new bound.Derived()).toBeInstanceOf(bound.Base);
  expect([bound.alias, bound.default]).toEqual([bound.later, bound.later]);
  expect(code).not.toMatch(/^(?:export )?(?:async function|function|class|var)\b/m);
  expect(withConstantBindings(code)).toBe(code);
});

it.each(["export let a = 1;", "var a; export { a };", "export const { a } = {};"])("refuses %s", (code) => {
  expect(() => withConstantBindings(code)).toThrow("Declare it as a const");
});
