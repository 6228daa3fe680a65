import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { echoMarked, outcome } from "../support/forms.js";
import { HOSTS } from "../support/hosts.js";

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("reads a bigint from a JSON string, and refuses a number that JSON has rounded", async () => {
    const ids = [
      z.object({ id: z.int64() }),
      z.object({ id: z.coerce.bigint() }),
      z3.object({ id: z3.coerce.bigint() }),
    ];
    const app = await serve((r) => ids.map((body, index) => r.post(`${index}`, echoMarked, { schema: { body } })));
    for (const index of ids.keys()) {
      const sent = ['"9007199254740993"', "5", "9007199254740993", '"1.5"'].map((id) =>
        app.post(`/${index}`, `{"id":${id}}`),
      );
      expect((await Promise.all(sent)).map(outcome)).toEqual([
        { id: "9007199254740993n" },
        { id: "5n" },
        "400 id",
        "400 id",
      ]);
    }
  });

  it("writes a bigint in an answer as a string", async () => {
    const app = await serve((r) => {
      r.get("plain", () => ({ ids: [5n], on: new Date(0) }));
      r.get("checked", () => ({ id: 5n, secret: 1 }), { schema: { response: z.object({ id: z.bigint() }) } });
      r.get("model", () => [{ toJSON: () => ({ id: 5n }) }]);
      r.get("alone", (c) => c.json(5n));
      r.get("problem", (c) =>
        c.json({ id: 5n }, { status: 409, headers: { "content-type": "application/problem+json" } }),
      );
      r.get("events", (c) => c.sse([{ data: { id: 5n } }]));
    });
    const text = async (path) => (await app.get(path)).text;
    expect(await Promise.all(["/plain", "/checked", "/model", "/alone", "/problem"].map(text))).toEqual([
      '{"ids":["5"],"on":"1970-01-01T00:00:00.000Z"}',
      '{"id":"5"}',
      '[{"id":"5"}]',
      '"5"',
      '{"id":"5"}',
    ]);
    expect((await app.get("/plain")).headers["content-type"]).toBe("application/json; charset=utf-8");
    expect(await text("/events")).toContain('data: {"id":"5"}');
  });
});
