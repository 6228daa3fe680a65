import * as v from "valibot";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { HOSTS } from "../support/hosts.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterAll(() => warn.mockRestore());

/** The schema as a later version might make it: it validates alike, but its private fields have changed. */
const changed = (schema, fields = {}) => ({ "~standard": schema["~standard"], ...fields });
const shapeWith = (s) => ({ "X-Count": s.number(), "X-Name": s.optional(s.string()) });
const zod4 = z.object(shapeWith(z));
const CHANGED = [
  ["zod 4 with no private fields", changed(zod4)],
  ["zod 4 with no constructor", changed(zod4, { _zod: { ...zod4._zod, run: zod4._zod.run, constr: undefined } })],
  [
    "a later major version of zod",
    changed(zod4, { _zod: Object.create(zod4._zod, { version: { value: { major: 5 } } }) }),
  ],
  ["zod 3 with no _parse", changed(z3.object(shapeWith(z3)), { _def: {} })],
  ["valibot with no ~run", changed(v.object(shapeWith(v)))],
];

describe.each(HOSTS)("on $name", ({ serve }) => {
  it.each(CHANGED)("%s runs through Standard Schema, with header names in any case", async (_, headers) => {
    const app = await serve((r) => r.get("a", (c) => c.headers, { schema: { headers } }));
    const { json } = await app.get("/a", { "x-count": "3", "x-name": "a" });
    expect(json).toMatchObject({ "X-Count": 3, "x-count": 3, "X-Name": "a" });
    expect((await app.get("/a")).json.errors).toMatchObject([{ field: "X-Count" }]);

    const vendors = warn.mock.calls.map(([message]) => /of a (\w+) schema/.exec(message)[1]);
    expect(vendors.filter((vendor) => vendor === headers["~standard"].vendor)).toHaveLength(1);
  });

  it("keeps valibot's global lang and abortPipeEarly for input of over 10,000 values", async () => {
    v.setGlobalConfig({ lang: "de", abortPipeEarly: true });
    v.setGlobalMessage("Ungültig", "de");
    onTestFinished(() => {
      v.deleteGlobalConfig();
      v.deleteGlobalMessage("de");
    });
    const hasHost = v.check((text) => new URL(text).host !== "");
    const body = v.object({ site: v.pipe(v.string(), v.url(), hasHost), ids: v.array(v.number()) });
    const app = await serve((r) => r.post("a", () => "", { schema: { body } }));
    const { json } = await app.post("/a", JSON.stringify({ site: "no", ids: Array(10_001).fill(1) }));
    expect(json.errors).toEqual([{ in: "body", field: "site", message: "Ungültig" }]);
  });
});
