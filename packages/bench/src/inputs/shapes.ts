import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod3";

/** A body that is costly for its size, and what the server must answer. */
export interface Shape {
  readonly type: string;
  readonly status: number;
  readonly schema?: z.ZodType | z3.ZodType | v.GenericSchema;
  /** Gives a body of nearly `size` bytes. */
  create(size: number): string;
}

const FORM = "application/x-www-form-urlencoded";
/** The most that a form may have. */
const FIELDS = 1000;
const FULL_SIZE = 1_000_000;

/** Joins items until they fill `size`. */
function fill(size: number, item: (index: number) => string, separator = ","): string {
  const items: string[] = [];
  for (let length = 2; length + item(items.length).length < size; length += (items.at(-1) as string).length + 1)
    items.push(item(items.length));
  return items.join(separator);
}

/** A tenth of the size has a tenth of the fields, each as long. `field` gets the room that it has. */
function form(field: (index: number, room: number) => string, schema?: Shape["schema"], status = 200): Shape {
  const room = FULL_SIZE / FIELDS - 1;
  const create = (size: number): string =>
    Array.from({ length: (FIELDS * size) / FULL_SIZE }, (_, index) => field(index, room).padEnd(room, "1")).join("&");
  return { type: FORM, status, schema, create };
}

function json(create: Shape["create"], schema?: Shape["schema"], status = 200): Shape {
  return { type: "application/json", status, schema, create };
}

const list = (item: string) => (size: number) => `[${fill(size, () => item)}]`;
const keys = (value: string) => (size: number) => `{${fill(size, (index) => `"k${index.toString(36)}":${value}`)}}`;
const nested = (size: number): string => "[".repeat(size / 2) + "]".repeat(size / 2);
const failing = (create: Shape["create"], schema: Shape["schema"]): Shape => json(create, schema, 400);

const wideRow = z.object(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`f${index}`, z.string()])));
const tree: z.ZodType = z.lazy(() => z.union([z.number(), z.string(), z.record(z.string(), tree), z.array(tree)]));

export const SHAPES: Readonly<Record<string, Shape>> = {
  "form, indexes 31 deep": form((index) => `a${index}${"[999]".repeat(31)}=`),
  "form, long keys 31 deep": form((index) => `a${index}${`[${"k".repeat(28)}]`.repeat(31)}=`),
  "form, rows 15 deep": form((index) => `a${"[][k]".repeat(14)}[][f${index % 7}]=`),
  "form, one repeated name": form(() => "a="),
  "form, escapes": form((index, room) => `a${index}=${"%C3%A9".repeat(room / 6 - 2)}`),
  "form, stray % and +": form((index, room) => `a${index}=${"%+".repeat(room / 2 - 4)}`),
  "form, open brackets": form((index, room) => `a${index}${"[".repeat(room - 8)}=`),
  "form, recursive union schema": form((index) => `a${index}${"[k]".repeat(31)}=`, tree),
  "JSON, empty objects": json(list("{}")),
  "JSON, many keys": json(keys("0")),
  "JSON, nested lists": json(nested),
  "JSON, __proto__ keys": json(list('{"__proto__":0}')),
  "JSON, dates to convert": json(list('{"at":"2025-01-31"}'), z.array(z.object({ at: z.date() }))),
  "JSON, numbers that fit": json(list("1"), z.array(z.int())),
  "failing list of numbers": failing(list("1"), z.array(z.string())),
  "failing list, 20 errors a row": failing(list("{}"), z.array(wideRow)),
  "failing list of unions": failing(list("1"), z.array(z.union([z.string(), z.boolean(), wideRow]))),
  "failing list of unions of rows": failing(list("{}"), z.array(z.union([wideRow, wideRow.extend({ a: z.int() })]))),
  "failing list of refinements": failing(list("1"), z.array(z.number().refine((n) => n > 1))),
  "failing list of async refinements": failing(list("1"), z.array(z.number().refine(async (n) => n > 1))),
  "failing lists in a list": failing(list(`[${Array(99).fill(1)}]`), z.array(z.array(z.string()))),
  "failing record": failing(keys("0"), z.record(z.string(), z.string())),
  "failing unknown keys": failing(keys("0"), z.strictObject({})),
  "failing nested lists": failing(nested, tree),
  "failing list, zod 3": failing(list("1"), z3.array(z3.string())),
  "failing list of rows, zod 3": failing(list("{}"), z3.array(z3.object({ a: z3.string() }))),
  "failing list, valibot": failing(list("1"), v.array(v.string())),
  "failing list of unions, zod 3": failing(list("1"), z3.array(z3.union([z3.string(), z3.boolean()]))),
  "failing list of refinements, zod 3": failing(list("1"), z3.array(z3.number().refine((n) => n > 1))),
};
