import { draw } from "turnout";
import { expect, it } from "vitest";
import { z } from "zod";
import { loadClient } from "../support/client.js";
import { HOSTS } from "../support/hosts.js";

async function connect(host, block) {
  const routes = draw(block);
  const { port } = await host.serve(routes);
  return loadClient(routes).createClient({ baseUrl: `http://127.0.0.1:${port}` });
}

it.each(HOSTS.filter(({ http2 }) => !http2))("uploads a file with nested values to $name", async (host) => {
  const body = z.object({ cover: z.file(), tracks: z.array(z.object({ n: z.bigint(), note: z.string().nullish() })) });
  const handle = async (c) => ({ ...(await c.body()), cover: await (await c.body()).cover.text() });
  const api = await connect(host, (r) => r.put("albums/:id", handle, { as: "album", schema: { body } }));
  const tracks = [{ n: 1n, note: null }, { n: 2n }];
  const { data } = await api.album.put(7, { body: { cover: new Blob(["bytes"]), tracks } });
  expect(data).toEqual({ cover: "bytes", tracks: [{ n: "1", note: null }, { n: "2" }] });
});

it("calls a route that has JSON Schemas on Fastify", async () => {
  const page = { type: "object", properties: { page: { type: "integer" } }, required: ["page"] };
  const schema = { query: page, response: { 201: page } };
  const api = await connect(HOSTS[0], (r) => r.post("pages", (c) => c.query, { schema }));
  expect(await api.pages.post({ query: { page: 2 } })).toMatchObject({ ok: true, status: 201, data: { page: 2 } });
  expect(await api.pages.post()).toMatchObject({ ok: false, status: 400, data: { errors: [{ field: "page" }] } });
});

it("writes a list as Fastify's own querystring schema reads it", async () => {
  const querystring = { type: "object", properties: { ids: { type: "array", items: { type: "integer" } } } };
  const echo = (c) => c.native.request.query;
  const api = await connect(HOSTS[0], (r) => r.get("pages", echo, { fastify: { schema: { querystring } } }));
  for (const ids of [[1], [1, 2]]) expect((await api.pages.get({ query: { ids } })).data).toEqual({ ids });
});
