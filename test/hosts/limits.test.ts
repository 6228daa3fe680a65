import { gzipSync } from "node:zlib";
import { draw, pass } from "turnout";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { encodeForm, FORM, MULTIPART } from "../support/forms.js";
import { HOSTS } from "../support/hosts.js";

const size = async (c) => ({ size: JSON.stringify(await c.body()).length });
const options = { bodyLimit: 100 };
const json = (length) => JSON.stringify("a".repeat(length - 2));
const statuses = async (...responses) => (await Promise.all(responses)).map(({ status }) => status);
const sheet = Array.from({ length: 1200 }, (_, index) => [`rows[${Math.floor(index / 6)}][c${index % 6}]`, "1"]);

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("raises or lowers the body limit for one route, and for no other", async () => {
    const app = await serve(
      (r) => {
        r.post("large", size, { limits: { body: 1000 } });
        r.post("small", size, { limits: { body: 10 } });
        r.post("usual", size);
      },
      { options },
    );
    const kinds = [
      (path, length) => app.post(path, json(length)),
      (path, length) => app.post(path, [json(length)]),
      (path, length) => app.post(path, ["a=".padEnd(length, "1")], FORM),
      (path, length) => app.post(path, "a".repeat(length), "text/csv"),
    ];
    for (const send of kinds) {
      const sent = [
        send("/large", 1000),
        send("/large", 1001),
        send("/small", 10),
        send("/small", 11),
        send("/usual", 101),
      ];
      expect(await statuses(...sent)).toEqual([200, 413, 200, 413, 413]);
    }
    const zipped = (length) => app.post("/large", gzipSync(json(length)), undefined, { "content-encoding": "gzip" });
    expect(await statuses(zipped(1000), zipped(1001))).toEqual([200, 413]);
    expect((await app.post("/usual", json(101))).text).toMatch(/100 bytes.*limits\.body/);
  });

  it("takes a form of 200 rows and 6 columns under limits.fields, which the refusal names", async () => {
    const body = z.object({ rows: z.array(z.record(z.string(), z.int())) });
    const count = async (c) => [(await c.body()).rows.length];
    const app = await serve((r) => {
      r.post("sheet", count, { schema: { body }, limits: { fields: 1200 } });
      r.post("usual", count, { schema: { body } });
      r.get("few", (c) => c.query, { schema: { query: z.object({ a: z.int(), b: z.int() }) }, limits: { fields: 1 } });
    });
    for (const type of [FORM, MULTIPART]) {
      expect((await app.post("/sheet", encodeForm(sheet, type), type)).json).toEqual([200]);
      expect((await app.post("/sheet", encodeForm([...sheet, ["a", ""]], type), type)).text).toContain(
        "more than 1200",
      );
      const refused = await app.post("/usual", encodeForm(sheet, type), type);
      expect([refused.status, refused.text]).toEqual([400, expect.stringMatching(/1000 fields.*limits\.fields/)]);
    }
    expect((await app.get("/few?a=1&b=2")).status).toBe(400);
  });

  it("merges the limits of mounts, scopes and resources by key", async () => {
    const inner = draw((r) => r.post("a", size, { limits: { fields: 1 } }));
    const app = await serve(
      (r) =>
        r.scope({ limits: { body: 500, fields: 3 } }, (r) => {
          r.resources("albums", { only: "create", limits: { fields: 1 } });
          r.mount(inner, "inner");
        }),
      { options: { ...options, controllers: { albums: { create: size } } } },
    );
    for (const path of ["/albums", "/inner/a"]) {
      const sent = ["a=".padEnd(500, "1"), "a=".padEnd(501, "1"), "a=1&b=2"].map((form) => app.post(path, form, FORM));
      expect(await statuses(...sent)).toEqual([200, 413, 400]);
    }
  });

  it("lets a guard answer before a body past limits.body is refused", async () => {
    const app = await serve((r) => r.post("a", size, { limits: { body: 10 }, use: [(c) => c.text("", 401)] }));
    expect((await app.post("/a", json(11))).status).toBe(401);
  });

  it("holds the route that a request is passed to to its own limits", async () => {
    const app = await serve(
      (r) => {
        r.post("a", async (c) => (await c.body()) && pass, { limits: { body: 1000 } });
        r.post("a", size);
      },
      { options },
    );
    const sent = [json(100), json(101)].map((body) => app.post("/a", [body]));
    const forms = [100, 101].map((length) => app.post("/a", ["a=".padEnd(length, "1")], FORM));
    expect(await statuses(...sent, ...forms)).toEqual([200, 413, 200, 413]);
  });

  it("applies the limits of the route that a form's _method leads to", async () => {
    const app = await serve(
      (r) => {
        r.patch("a", size, { limits: { body: 1000, fields: 2 }, schema: { body: z.strictObject({ a: z.string() }) } });
        r.delete("a", size);
      },
      { options: { ...options, methodOverride: true } },
    );
    const send = (verb, length) => app.post("/a", [`_method=${verb}&a=`.padEnd(length, "1")], FORM);
    const sent = [send("patch", 1000), send("patch", 1001), send("delete", 100), send("delete", 101)];
    expect(await statuses(...sent, app.post("/a", "_method=patch&a=1&a=2", FORM))).toEqual([200, 413, 200, 413, 400]);
  });

  it("refuses a body past limits.body that the host's own parser has read", async () => {
    const app = await serve((r) => r.post("a", size, { limits: { body: 10 } }), { parsesBodies: true });
    const send = (form) => app.post("/a", form, FORM, { "content-length": form.length });
    expect(await statuses(send("a=12345678"), send("a=123456789"))).toEqual([200, 413]);
  });
});

it.each([
  [{ body: "10mb" }, /limits\.body.*number of bytes/],
  [{ fields: 0 }, /limits\.fields/],
  [{ files: 1 }, /no key "files"\. Its keys are body and fields/],
])("refuses the limits %j when the routes are drawn", (limits, message) => {
  expect(() => draw((r) => r.post("a", size, { limits }))).toThrow(message);
});
