import fc from "fast-check";
import { draw } from "turnout";
import onFetch from "turnout/fetch";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { runs } from "../support/breadth.js";
import { echoMarked, encodeForm, FORM, MULTIPART, marked, NO_FILE } from "../support/forms.js";

const zodWords = (zod) => ({
  ...zod,
  email: () => zod.string().email(),
  file: () => zod.file?.() ?? zod.instanceof(File),
  oneOf: (values) => zod.enum(values),
  box: () => zod.boolean().default(false),
});
const LIBRARIES = [
  ["zod 4", zodWords(z)],
  ["zod 3", zodWords(z3)],
  [
    "valibot",
    { ...v, email: () => v.pipe(v.string(), v.email()), oneOf: v.picklist, box: () => v.optional(v.boolean(), false) },
  ],
];

// A kind of field has a schema in any library, and gives values, each with the inputs that a browser sends for it.

const input = (schema, values, write = String) => ({
  schema,
  samples: values.map((value) => ({ value, write: (name) => [[name, write(value)]] })),
});
const text = input((s) => s.string(), fc.string({ unit: fc.constantFrom(..."a0 é&=+%[]", "\r\n"), maxLength: 4 }));
const CHOICES = [
  input((s) => s.number(), fc.oneof(fc.integer(), fc.constantFrom(0.5, 1e21))),
  input((s) => s.bigint(), fc.bigInt()),
  input((s) => s.email(), fc.constant("a@example.com")),
  input((s) => s.oneOf(["a", "1"]), fc.constantFrom("a", "1")),
  input(
    (s) => s.date(),
    fc.constant(new Date("2024-02-29")),
    (date) => date.toISOString().slice(0, 10),
  ),
];
const file = input(
  (s) => s.file(),
  fc.constantFrom("a", "b").map((name) => new File([name], name, { type: "application/octet-stream" })),
  ({ name }) => ({ file: name, content: name }),
);
const box = {
  schema: (s) => s.box(),
  samples: fc.boolean().map((value) => ({ value, write: (name) => (value ? [[name, "on"]] : []) })),
};

const leftBlank = (kind, wrapper) => ({
  schema: (s) => s[wrapper](kind.schema(s)),
  samples: fc.oneof(
    kind.samples,
    fc.constant({
      value: wrapper === "optional" ? undefined : null,
      write: (name) => [[name, kind === file ? NO_FILE : ""]],
    }),
  ),
});

const multiSelect = (kind) => ({
  schema: (s) => s.array(kind.schema(s)),
  samples: fc.array(kind.samples, { maxLength: 3 }).map((items) => ({
    value: items.map(({ value }) => value),
    write: (name) => [[`${name}[]`, ""], ...items.flatMap(({ write }) => write(`${name}[]`))],
  })),
});

const named = (entries) => ({
  value: Object.fromEntries(entries.map(([key, { value }]) => [key, value]).filter(([, value]) => value !== undefined)),
  write: (name) => entries.flatMap(([key, { write }]) => write(name ? `${name}[${key}]` : key)),
});

const group = (kinds) => ({
  schema: (s) => s.object(Object.fromEntries(kinds.map((kind, index) => [`k${index}`, kind.schema(s)]))),
  samples: fc
    .tuple(...kinds.map(({ samples }) => samples))
    .map((items) => named(items.map((item, index) => [`k${index}`, item]))),
});

const record = (kind) => ({
  schema: (s) => s.record(s.string(), kind.schema(s)),
  samples: fc
    .dictionary(fc.constantFrom("0", "1", "7", "x"), kind.samples)
    .map((items) => named(Object.entries(items))),
});

/** Rows that a script has added and removed. A step of 0 between indexes stands for `[]`. */
const rows = (kind, steps) => ({
  schema: (s) => s.array(kind.schema(s)),
  samples: fc
    .tuple(fc.array(kind.samples, { minLength: 1, maxLength: 3 }), fc.constantFrom(...steps))
    .map(([items, step]) => ({
      value: items.map(({ value }) => value),
      write: (name) => items.flatMap(({ write }, index) => write(`${name}[${step ? index * step : ""}]`)),
    })),
});

function forms(hasFiles) {
  const choice = fc.constantFrom(...CHOICES, ...(hasFiles ? [file, file] : []));
  const single = fc.oneof(
    fc.constant(text),
    choice,
    fc.tuple(choice, fc.constantFrom("optional", "nullable")).map((pair) => leftBlank(...pair)),
  );
  const { field } = fc.letrec((tie) => {
    // A row starts with an input that is always sent, or nothing would show that it is there.
    const row = (others) =>
      fc.tuple(single, fc.array(others, { maxLength: 2 })).map(([first, rest]) => group([first, ...rest]));
    return {
      field: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(single, fc.constant(box), choice.map(multiSelect), choice.map(record)),
        fc.array(tie("field"), { minLength: 1, maxLength: 3 }).map(group),
        row(tie("field")).map((kind) => rows(kind, [1, 3, 1_700_000_000_000])),
        row(fc.oneof(single, fc.constant(box))).map((kind) => rows(kind, [0])),
      ),
    };
  });
  return fc
    .array(field, { minLength: 1, maxLength: 3 })
    .map(group)
    .chain((kind) => fc.tuple(fc.constant(kind), kind.samples));
}

it.each(LIBRARIES.flatMap((library) => [FORM, MULTIPART].map((type) => [...library, type])))(
  "reads random values of random %s schemas back from a form (%#)",
  async (_, s, type) => {
    const property = fc.asyncProperty(forms(type === MULTIPART), async ([kind, { value, write }]) => {
      const handle = onFetch(
        draw((r) => r.post("a", echoMarked, { schema: { body: kind.schema(s) } })),
        { logger: false },
      );
      const body = encodeForm(write(""), type);
      const response = await handle(
        new Request("http://localhost/a", { method: "POST", headers: { "content-type": type }, body }),
      );
      expect(await response.json(), decodeURIComponent(encodeForm(write(""), FORM))).toEqual(await marked(value));
    });
    await fc.assert(property, runs(13, 50));
  },
);
