import Fastify from "fastify";
import { pass } from "turnout";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { MODES, serve, textsOf } from "./support.js";

const schema = { response: z.object({ id: z.int(), title: z.string() }) };
const album = async () => ({ title: "Blue", id: 1, secret: "s" });
const ALBUM = '{"id":1,"title":"Blue"}';

describe.each(MODES)("an answer that a response schema has passed, with $mode", ({ exposeRoutes }) => {
  const start = (app, options = {}) =>
    serve(
      app,
      (r) => {
        r.get("album", album, { schema, ...options });
        r.get("other", () => ({ list: [1] }));
      },
      { exposeRoutes },
    );

  it("leaves other answers as they are", async () => {
    const client = await start(Fastify());
    expect(await textsOf(client, ["/album", "/other", "/album"])).toEqual([ALBUM, '{"list":[1]}', ALBUM]);
  });

  it("goes through the app's serializer", async () => {
    const client = await start(Fastify().setReplySerializer((payload) => JSON.stringify([payload])));
    expect(await textsOf(client, ["/album", "/album"])).toEqual([`[${ALBUM}]`, `[${ALBUM}]`]);
  });

  it("goes through a serializer that a hook sets on one reply", async () => {
    const app = Fastify().addHook("onRequest", async (request, reply) => {
      if (request.query.short) reply.serializer(({ title }) => title);
    });
    expect(await textsOf(await start(app), ["/album", "/album?short=1", "/album"])).toEqual([ALBUM, "Blue", ALBUM]);
  });

  it("goes through Fastify's own response schema", async () => {
    const response = { 200: { type: "object", properties: { id: { type: "integer" } } } };
    const client = await start(Fastify(), { fastify: { schema: { response } } });
    expect(await textsOf(client, ["/album", "/album"])).toEqual(['{"id":1}', '{"id":1}']);
  });

  it("keeps what a preSerialization hook adds", async () => {
    const app = Fastify().addHook("preSerialization", async (_, __, payload) => Object.assign(payload, { at: 2 }));
    expect((await (await start(app)).get("/album")).text).toBe('{"id":1,"title":"Blue","at":2}');
  });

  it("is the only one that the schema sees, where its route passes", async () => {
    const client = await serve(
      Fastify(),
      (r) => {
        r.get("album", async () => pass, { schema });
        r.get("album", album, { as: null });
      },
      { exposeRoutes },
    );
    expect(JSON.parse((await client.get("/album")).text)).toEqual(await album());
  });
});
