import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { parseMultipartForm } from "../../packages/core/src/body/multipart.js";
import { runs } from "../support/breadth.js";
import { echoMarked, FORM, MULTIPART, marked, multipart, outcome, part, rawPart } from "../support/forms.js";
import { HOSTS } from "../support/hosts.js";

const JSON_TYPE = "application/json";
const latin1 = (text) => Buffer.from(text, "latin1");

describe.each(HOSTS)("on $name", ({ serve }) => {
  async function read(shape, ...parts) {
    const app = await serve((r) => r.post("a", echoMarked, shape ? { schema: { body: z.object(shape) } } : {}));
    return outcome(await app.post("/a", multipart(...parts), MULTIPART));
  }

  it("reads a JSON part beside a file as its value, where the schema wants no text or file", async () => {
    const album = z.object({ year: z.number(), on: z.date().optional() });
    const shape = {
      a: album,
      b: album.optional(),
      c: z.array(z.string()),
      d: z.array(album),
      e: z.string(),
      f: z.file(),
    };
    const parts = [
      part('name="a"', '{"year":1,"on":"2025-01-31"}', JSON_TYPE),
      // This is how a browser sends a Blob.
      part('name="b"; filename="blob"', '{"year":2}', JSON_TYPE),
      part('name="c"', '["x",""]', "application/ld+json"),
      part('name="d"', '{"year":3}', JSON_TYPE),
      part('name="e"', "{}", JSON_TYPE),
      part('name="f"; filename="f.json"', "{}", JSON_TYPE),
    ];
    expect(await read(shape, ...parts)).toEqual({
      a: { year: 1, on: "date 2025-01-31T00:00:00.000Z" },
      b: { year: 2 },
      c: ["x", ""],
      d: [{ year: 3 }],
      e: "{}",
      f: "file f.json application/json {}",
    });
    expect(await read(undefined, parts[3])).toEqual({ d: '{"year":3}' });
    expect(await read({ album }, part('name="album"', '{"year":"1"}', JSON_TYPE))).toBe("400 album.year");
    expect(await read({ album }, part('name="album"', "{", JSON_TYPE))).toMatch(
      /^400 The part "album" is not valid JSON/,
    );
  });

  it("reads a part with a binary type and no file name as a File", async () => {
    const jpeg = part('name="a"', Buffer.of(0xff, 0xd8, 0xff), "image/jpeg");
    const csv = part('name="b"', "a,b", "text/csv");
    const unknown = part('name="c"', Buffer.of(0xc1), "application/x-thing");
    expect(await read(undefined, jpeg, csv, unknown)).toEqual({
      a: "file  image/jpeg \ufffd\ufffd\ufffd",
      b: "a,b",
      c: "file  application/x-thing \ufffd",
    });
    expect(await read({ b: z.file() }, csv)).toEqual({ b: "file  text/csv a,b" });
  });

  it("decodes a form in the charset that its _charset_ field names", async () => {
    const parts = [
      rawPart(latin1('Content-Disposition: form-data; name="é"'), latin1("caf\xe9 \x80")),
      part('name="_charset_"', "windows-1252"),
      part('name="own"', "é", "text/plain; charset=utf-8"),
    ];
    expect(await read(undefined, ...parts)).toEqual({ é: "café €", _charset_: "windows-1252", own: "é" });
    expect(await read(undefined, part('name="_charset_"', "any"), part('name="a"', "é"))).toMatchObject({ a: "é" });
    const app = await serve((r) => r.post("a", echoMarked));
    expect((await app.post("/a", "a=caf%E9&_charset_=windows-1252", FORM)).json.a).toBe("café");
  });

  it.each([
    [
      "a folded Content-Disposition",
      part('\r\n name="a";\r\n\tfilename="b.txt"', "1", "text/csv"),
      { a: "file b.txt text/csv 1" },
    ],
    [
      "U+2028 in a file name",
      part('name="a"; filename="b\u2028c"', "1", "text/csv"),
      { a: "file b\u2028c text/csv 1" },
    ],
    ["a field name that ends in a backslash", part('name="a\\"', "1"), { "a\\": "1" }],
    [
      "backslashes before a file name",
      part('name="a\\\\b\\"; filename="c"', "1", "a/b"),
      { "a\\\\b\\": "file c a/b 1" },
    ],
    ["a file with no type", part('name="a"; filename="b"', "1"), { a: "file b text/plain 1" }],
    ["a Latin-1 filename*", part(`name="a"; filename*=ISO-8859-1'fr'caf%E9`, "1", "a/b"), { a: "file café a/b 1" }],
    ["base64", part('name="a"\r\nContent-Transfer-Encoding: base64', "w6\r\nk="), { a: "é" }],
    [
      "an empty part with one line break",
      Buffer.from('--X\r\nContent-Disposition: form-data; name="a"\r\n\r\n'),
      { a: "" },
    ],
  ])("reads %s", async (_, sent, expected) => {
    expect(await read(undefined, sent, part('name="z"', "2"))).toEqual({ ...expected, z: "2" });
  });

  it("prints nothing for 999 parts with an unknown charset in filename*", async () => {
    const warn = vi.spyOn(console, "warn");
    onTestFinished(() => warn.mockRestore());
    const parts = Array(999).fill(part(`name="a[]"; filename="b"; filename*=klingon''c`, "1", "a/b"));
    expect(await read(undefined, ...parts)).toEqual({ a: Array(999).fill("file b a/b 1") });
    expect(warn).not.toHaveBeenCalled();
  });
});

it("reads what the platform's FormData writes as the platform's reader does", async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab é\u2028";=%-\\', "\r\n", "\r\n--"), maxLength: 6 });
  const name = text.map((each) => `n${each}`);
  const file = fc
    .tuple(text, name)
    .map(([content, each]) => new File([content], each.replaceAll("\\", ""), { type: "a/b" }));
  const property = fc.asyncProperty(fc.dictionary(name, fc.oneof(text, file), { minKeys: 1 }), async (fields) => {
    const form = new FormData();
    for (const [key, value] of Object.entries(fields)) form.append(key, value);
    const sent = new Response(form);
    const bytes = new Uint8Array(await sent.clone().arrayBuffer());
    const read = parseMultipartForm(bytes, sent.headers.get("content-type"), 1000);
    expect(await marked(read)).toEqual(await marked(Object.fromEntries(await sent.formData())));
  });
  await fc.assert(property, runs(13, 100));
});
