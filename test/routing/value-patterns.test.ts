import fc from "fast-check";
import { draw } from "turnout";
import { expect, it } from "vitest";
import { runs } from "../support/breadth.js";

const RUNS = runs(2, 300);

const atom = fc.constantFrom("a", "b", "B", "1", "-", "\\d", "\\w", "[ab]", "[^a/]", "(?:ab)");
const repeat = fc.constantFrom("", "", "", "", "+", "+?", "?", "*", "{2}", "{0}", "{1,3}", "{2,}");
const part = fc.tuple(atom, repeat).map((texts) => texts.join(""));
const alternative = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(""));
const source = fc.array(alternative, { minLength: 1, maxLength: 3 }).map((each) => each.join("|"));
const value = fc.string({ unit: fc.constantFrom(..."abB1-"), minLength: 1, maxLength: 5 });

function fitterOf(regExp) {
  const routes = draw((r) => r.get("x/:v", "c#a", { constraints: { v: regExp } }));
  return (text) => routes.recognize("GET", `/x/${text}`)?.params.v === text;
}

it("a RegExp constraint takes the values that the RegExp matches whole", () => {
  let fitting = 0;
  fc.assert(
    fc.property(source, fc.constantFrom("", "i", "u"), fc.array(value, { minLength: 40 }), (text, flags, values) => {
      const whole = new RegExp(`^(?:${text})$`, flags);
      const expected = values.filter((each) => whole.test(each));
      fitting += expected.length;
      expect(values.filter(fitterOf(new RegExp(text, flags)))).toEqual(expected);
    }),
    RUNS,
  );
  expect(fitting).toBeGreaterThan(RUNS.numRuns);
});

it.each([31, 32, 33, 70])("tells %i alternatives apart", (count) => {
  const numbers = Array.from({ length: 100 }, (_, index) => String(index).padStart(2, "0"));
  const listed = numbers.slice(0, count);
  expect(numbers.filter(fitterOf(new RegExp(listed.join("|"))))).toEqual(listed);
});

it.each([127, 128, 129])("holds a value to a length of %i", (length) => {
  const values = [length - 1, length, length + 1].map((each) => "1".repeat(each));
  expect(values.map(fitterOf(new RegExp(`\\d{${length}}`)))).toEqual([false, true, false]);
  expect(values.map(fitterOf(new RegExp(`\\d{1,${length}}`)))).toEqual([true, true, false]);
  expect(values.map(fitterOf(new RegExp(`\\d{${length},}`)))).toEqual([false, true, true]);
});

it("reads a backslash that escapes nothing as JavaScript does", () => {
  expect(["ab", "b"].map(fitterOf(new RegExp(["a.", "\\c1"].join("|"))))).toEqual([true, false]);
});
