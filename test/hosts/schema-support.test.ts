// The schema settings whose effect depends on the host or on the route set.
import { draw } from "turnout";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { HOSTS } from "../support/hosts.js";

const ok = () => "ok";
const schema = { query: z.object({ n: z.int() }) };

describe.each(HOSTS.filter(({ http2 }) => !http2))("on $name", ({ serve, adapter }) => {
  it("takes invalidInput from the adapter, or else from the innermost set that has it", async () => {
    const setWith = (options) => draw((r) => r.get("a", ok, { schema }), options);
    const routes = draw(
      (r) => {
        r.get("a", ok, { schema });
        r.mount(setWith({}), "plain");
        r.mount(setWith({ invalidInput: "answer" }), "own");
      },
      { invalidInput: "throw" },
    );
    async function thrownUnder(options) {
      const app = await serve(routes, { options, prefix: "/api" });
      const thrown = [];
      for (const path of ["/api/a", "/api/plain/a", "/api/own/a"]) {
        expect((await app.get(path)).status).toBe(400);
        thrown.push(app.errors.splice(0).length > 0);
      }
      return thrown;
    }
    expect(await thrownUnder({})).toEqual([true, true, false]);
    expect(await thrownUnder({ invalidInput: "answer" })).toEqual([false, false, false]);
    expect(await thrownUnder({ invalidInput: "throw" })).toEqual([true, true, true]);
  });

  it.skipIf(adapter === "fastify")("does not start with a JSON Schema, and says what to use", async () => {
    for (const options of [{ body: { type: "object" } }, { response: { 401: { type: "object" } } }]) {
      const inner = draw((r) => r.post("a", ok, { schema: options }));
      await expect(serve((r) => r.mount(inner, "v1"))).rejects.toMatchObject({
        code: "wrong_host",
        message: expect.stringContaining("Use a Standard Schema"),
      });
    }
  });

  it("warns at start-up where fastify.schema is ignored", async () => {
    const { logs } = await serve((r) => {
      r.get("a", ok, { fastify: { schema: { querystring: { type: "object" } } } });
      r.get("b", ok, { fastify: { schema: { tags: ["b"] } } });
    });
    const warnings = logs.filter(({ code }) => code === "ignored_schema").map(({ msg }) => msg);
    expect(warnings).toEqual(adapter === "fastify" ? [] : [expect.stringMatching(/on GET \/a[^,]*\. Move it/)]);
  });
});
