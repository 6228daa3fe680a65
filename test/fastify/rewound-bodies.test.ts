import { PassThrough } from "node:stream";
import Fastify from "fastify";
import { pass } from "turnout";
import { describe, expect, it, vi } from "vitest";
import { MODES, serve } from "./support.js";

const JSON_POST = { headers: { "content-type": "application/json" }, body: '{"a":1}' };

describe.each(MODES)("a body that is made readable again, with $mode", ({ exposeRoutes }) => {
  it("reaches the next route, where a hook has piped it", async () => {
    const app = Fastify().addHook("preParsing", async (_, __, payload) => payload.pipe(new PassThrough()));
    const client = await serve(
      app,
      (r) => {
        r.post("notes", () => pass);
        r.post("notes", (c) => c.body(), { as: null, fastify: { bodyLimit: 500 } });
      },
      { exposeRoutes },
    );
    expect((await client.send("POST", "/notes", JSON_POST)).text).toBe('{"a":1}');
  });

  it("still tells a hook that the request has closed, where nobody reads it", async () => {
    const onClose = vi.fn();
    const app = Fastify().addHook("onRequest", async ({ raw }) => void raw.once("close", onClose));
    const client = await serve(app, (r) => r.post("notes", (c) => c.native.request.body), { exposeRoutes });
    expect((await client.send("POST", "/notes", JSON_POST)).text).toBe('{"a":1}');
    await vi.waitFor(() => expect(onClose).toHaveBeenCalledOnce());
  });
});
