import { draw, redirect } from "turnout";
import onNode from "turnout/node";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { clientFor, loadClient } from "../support/client.js";
import { listen } from "../support/http.js";

const line = (c) => `${c.method} ${c.url}`;
const dataOf = async (call) => (await call).data;

/** Gives a function that posts to a route with `schema`, and resolves to what its handler saw. */
function seenWith(schema) {
  let seen = null;
  const handle = async (c) => {
    seen = { query: c.query, body: await c.body(), headers: c.headers };
  };
  const api = clientFor(draw((r) => r.post("in", handle, { as: "in", schema })));
  return async (options) => {
    const { status, data } = await api.in.post(options);
    expect([status, data]).toEqual([204, undefined]);
    return seen;
  };
}

describe("a call's path", () => {
  const shop = draw((r) => {
    r.get("items/:id", line, { as: "item" });
    r.delete("items/:id", line);
  });
  const routes = draw(
    (r) => {
      r.patch("albums/:id", line);
      r.get("albums/:id", line, { as: "album" });
      r.get("files/*path", line, { as: "file", format: false });
      r.get("list(/:sort)(/:page)", line, { as: "list", defaults: { sort: "name", page: "1" } });
      r.get("search/:query", line, { as: "search" });
      r.match("any", { to: line, via: "all", as: "any" });
      r.mount(shop, "shops/:shop");
    },
    { defaultUrlOptions: { host: "elsewhere.test" } },
  );
  const api = clientFor(routes);

  it.each([
    ["GET /albums/7", () => api.album.get(7)],
    ["GET /albums/7", () => api.album.get(7, undefined)],
    ["GET /albums/7.json?page=2", () => api.album.get({ id: 7, format: "json", query: { page: 2 } })],
    ["PATCH /albums/7", () => api.album.patch({ id: 7, body: "a record's field" }, { body: {} })],
    ["GET /albums/7?host=a&id=8", () => api.album.get(7, { query: { id: 8, host: "a" } })],
    ["GET /files/a%20b/c.txt", () => api.file.get(["a b", "c.txt"])],
    ["GET /list", () => api.list.get()],
    ["GET /list/year?a=1", () => api.list.get("year", { query: new URLSearchParams("a=1") })],
    ["GET /list/name/3", () => api.list.get({ page: 3 })],
    ["GET /search/x?q=y", () => api.search.get("x", { query: { q: "y" } })],
    ["GET /search/x?q=y", () => api.search.get({ query: "x" }, { query: { q: "y" } })],
    ["PUT /any", () => api.any.put()],
    ["DELETE /shops/north/items/7", () => api.item.delete("north", 7)],
  ])("is %s", async (expected, call) => {
    expect(await dataOf(call())).toBe(expected);
  });

  it("rejects a missing value as a helper does, and sends nothing", async () => {
    const api = clientFor(routes, { fetch: () => expect.unreachable() });
    await expect(api.album.get()).rejects.toMatchObject({ name: "UrlGenerationError", code: "missing_value" });
    await expect(api.album.get("..")).rejects.toMatchObject({ name: "UrlGenerationError", code: "unfit_value" });
  });

  it("follows the path of baseUrl", async () => {
    const api = clientFor(routes, { baseUrl: "https://a.test/v1/", fetch: ({ url }) => new Response(url) });
    expect(await dataOf(api.album.get(7))).toBe("https://a.test/v1/albums/7");
  });

  it("needs a baseUrl where there is no page and no fetch", async () => {
    await expect(loadClient(routes).createClient().album.get(7)).rejects.toThrow("give createClient() a baseUrl");
  });
});

it.each(["then", "constructor", "name", "toString", "__proto__", "new"])("calls a route named %s", async (name) => {
  const api = await clientFor(draw((r) => r.get("here", line, { as: name })));
  expect(Object.keys(api)).toEqual([name]);
  expect(await dataOf(api[name].get())).toBe("GET /here");
});

describe("headers", () => {
  it("come from the client's function on each call, and then from the call", async () => {
    let count = 0;
    const routes = draw((r) => r.get("h", (c) => [c.headers.token, c.headers.a, c.headers.b], { as: "h" }));
    const api = clientFor(routes, { headers: async () => new Headers({ token: `t${++count}`, a: "1", b: "1" }) });
    expect(await dataOf(api.h.get({ headers: { A: 2, b: undefined } }))).toEqual(["t1", "2", "1"]);
    expect(await dataOf(api.h.get({ headers: { b: null } }))).toEqual(["t2", "1", null]);
  });

  it("reach a schema as the values that were passed", async () => {
    const headers = { "X-Version": 2, ids: [1, 2], since: new Date(1500) };
    const post = seenWith({ headers: z.object({ "X-Version": z.int(), ids: z.array(z.int()), since: z.date() }) });
    expect((await post({ headers })).headers).toMatchObject(headers);
  });
});

it("sends null and [] in a query where they read back, and otherwise leaves them out", async () => {
  const numbers = z.object({ max: z.int().nullable(), ids: z.array(z.int()) });
  const texts = z.object({
    name: z.string().nullish(),
    tags: z.array(z.string()).optional(),
    gaps: z.array(z.int().nullable()).optional(),
  });
  const post = seenWith({ query: numbers.extend({ numbers, texts }) });
  const blank = { max: null, ids: [] };
  const { query } = await post({ query: { ...blank, numbers: blank, texts: { name: null, tags: [], gaps: [] } } });
  expect(query).toEqual({ ...blank, numbers: blank, texts: {} });
});

describe("a body", () => {
  const file = new File(["\0\r\n"], 'a "b".png', { type: "image/png" });

  it("with a file keeps null and empty lists beside it", async () => {
    const schema = z.object({
      cover: z.file(),
      back: z.file().nullable(),
      extras: z.array(z.file()),
      note: z.string().nullish(),
      tags: z.array(z.string()).optional(),
    });
    const fields = { back: null, extras: [], note: null, tags: [] };
    const { body } = await seenWith({ body: schema })({ body: { cover: file, ...fields } });
    expect(body).toEqual({ cover: expect.any(File), ...fields });
    expect([body.cover.name, body.cover.type, await body.cover.text()]).toEqual([file.name, "image/png", "\0\r\n"]);
  });

  it("with a file and no schema arrives as nested text", async () => {
    const { body } = await seenWith()({ body: { rows: [{ n: 1, file }, { text: "a\nb" }], gone: null } });
    expect(body).toEqual({ rows: [{ n: "1", file: expect.any(File) }, { text: "a\nb" }] });
  });

  it("may be one file", async () => {
    expect((await seenWith({ body: z.file() })({ body: file })).body.name).toBe(file.name);
  });

  it("goes as it is when it is a form, or text with a type of its own", async () => {
    const post = seenWith();
    const form = new FormData();
    form.set("a[b]", "1");
    expect((await post({ body: form, headers: { "content-type": "application/json" } })).body).toEqual({
      a: { b: "1" },
    });
    expect((await post({ body: "a,b", headers: { "content-type": "text/csv" } })).body).toBe("a,b");
  });
});

describe("over a socket", () => {
  const routes = draw((r) => {
    r.get("old", redirect("/new"), { as: "old" });
    r.get("new", line);
    r.get("cut", (c) => void c.native.req.socket.destroy(), { as: "cut" });
  });
  async function connect() {
    const { port } = await listen(onNode(routes, { logger: false }));
    return loadClient(routes).createClient({ baseUrl: `http://127.0.0.1:${port}` });
  }

  it("follows a redirect, unless it is told not to", async () => {
    const api = await connect();
    expect(await api.old.get()).toMatchObject({ ok: true, data: "GET /new", response: { redirected: true } });
    expect(await api.old.get({ init: { redirect: "manual" } })).toMatchObject({ ok: false, status: 301 });
  });

  it("throws when the connection fails", async () => {
    await expect((await connect()).cut.get()).rejects.toThrow("fetch failed");
  });
});

it("throws on an abort, also with a handler as its fetch", async () => {
  const controller = new AbortController();
  const never = () => new Promise(() => controller.abort());
  const api = clientFor(draw((r) => r.get("slow", never, { as: "slow" })));
  for (const _ of ["during the call", "before it"])
    await expect(api.slow.get({ signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
});

it("keeps the type of a value beside a file where the schema would also take it as text", async () => {
  const either = z.union([z.string(), z.boolean(), z.number()]);
  const shape = {
    one: either,
    list: z.array(either),
    inner: z.object({ either }),
    meta: z.record(z.string(), z.unknown()),
  };
  const send = seenWith({ body: z.object({ file: z.file(), ...shape }) });
  const values = { one: true, list: [1, "1", false], inner: { either: 2 }, meta: { n: 1, on: true, text: "1" } };
  expect((await send({ body: { file: new File(["x"], "a"), ...values } })).body).toMatchObject(values);
});
