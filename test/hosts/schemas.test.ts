import { HttpError } from "turnout";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { HOSTS, needsNode } from "../support/hosts.js";

const schema = {
  params: z.strictObject({ id: z.int().positive() }),
  query: z.object({
    page: z.coerce.number().default(1),
    draft: z.boolean().optional(),
    ids: z.array(z.union([z.literal("all"), z.number()])).optional(),
    q: z.string().optional(),
  }),
  body: z.object({ title: z.string().trim(), tracks: z.array(z.object({ seconds: z.number() })).default([]) }),
};
const echo = async (c) => ({ params: c.params, query: c.query, body: await c.body() });

describe.each(HOSTS)("on $name", ({ serve, adapter }) => {
  it("hands the handler parsed and coerced values", async () => {
    const app = await serve((r) => r.post("albums/:id", echo, { schema }));
    expect((await app.post("/albums/7.json?draft=false&ids=3&q=12", '{"title":" Blue ","admin":true}')).json).toEqual({
      params: { id: 7, format: "json" },
      query: { page: 1, draft: false, ids: [3], q: "12" },
      body: { title: "Blue", tracks: [] },
    });
    const form = await app.post("/albums/7", "title=Blue&tracks[0][seconds]=90", "application/x-www-form-urlencoded");
    expect(form.json.body.tracks).toEqual([{ seconds: 90 }]);
  });

  it("rejects with a problem that lists each field, and does not fall through", async () => {
    const app = await serve((r) => {
      r.post("albums/:id", echo, { schema });
      r.post("*any", () => "fell through");
    });
    const response = await app.post("/albums/9007199254740993?draft=maybe", '{"tracks":[{"seconds":"90"}]}');
    expect([response.status, response.json.status]).toEqual([400, 400]);
    expect(response.headers["content-type"]).toMatch(/^application\/problem\+json/);
    expect(response.json.errors.map((error) => `${error.in} ${error.field}`)).toEqual([
      "params id",
      "query draft",
      "body title",
      "body tracks.0.seconds",
    ]);
  });

  it("validates after use, per action, and with any Standard Schema", async () => {
    const deny = (c, next) => (c.headers.cookie ? next() : c.text("", 401));
    const create = {
      body: v.objectAsync({
        title: v.pipeAsync(
          v.string(),
          v.checkAsync(async (title) => title !== "taken"),
        ),
      }),
    };
    const controllers = { albums: { create: echo, index: () => "free" } };
    const app = await serve(
      (r) => r.resources("albums", { only: ["index", "create"], use: [deny], schema: { create } }),
      { options: { controllers } },
    );
    const post = async (body, headers) => (await app.post("/albums", body, "application/json", headers)).status;
    const member = { cookie: "in" };
    expect([await post("{}"), await post('{"title":"taken"}', member), await post('{"title":"a"}', member)]).toEqual([
      401, 400, 200,
    ]);
    expect((await app.get("/albums", member)).text).toBe("free");
  });

  it("sends only what the response schema names, and fails an answer that does not fit", async () => {
    const response = z.object({ id: z.int() });
    const app = await serve((r) => {
      r.get("plain", () => ({ id: 1, password: "x" }), { schema: { response } });
      r.get("status", (c) => c.json({ id: 1, password: "x" }, 201), { schema: { response: { 201: response } } });
      r.get("error", (c) => c.json({ message: "gone" }, 410), { schema: { response } });
      r.get("unfit", () => ({ id: "1" }), { schema: { response } });
    });
    expect([(await app.get("/plain")).json, (await app.get("/status")).json]).toEqual([{ id: 1 }, { id: 1 }]);
    expect([(await app.get("/error")).json, (await app.get("/unfit")).status]).toEqual([{ message: "gone" }, 500]);
    expect(app.errors[0].message).toMatch(/GET \/unfit.* does not fit its response schema \(id:/);
  });

  it("waits for a response schema that waits, after a handler that waits", async () => {
    const schema = { response: z.object({ id: z.int() }).refine(async ({ id }) => id > 0) };
    const handle = async (c) => ({ id: Number(c.params.id), secret: "s" });
    const client = await serve((r) => {
      r.get("bare/:id", handle, { schema });
      r.get("guarded/:id", handle, { schema, use: [async (_, next) => Object.keys(await next())] });
    });
    expect((await client.get("/bare/1")).text).toBe('{"id":1}');
    expect((await client.get("/bare/0")).status).toBe(500);
    expect((await client.get("/guarded/1")).text).toBe('["id"]');
  });

  it("picks the response schema by a status that was set on the host", async () => {
    needsNode(adapter);
    const response = z.object({ id: z.int() });
    const app = await serve((r) => {
      r.get("native", (c) => Object.assign(c.native.res, { statusCode: 201 }) && { id: 1, password: "x" }, {
        schema: { response: { 201: response } },
      });
    });
    expect((await app.get("/native")).json).toEqual({ id: 1 });
  });

  it("sends a class instance or a string that the response schema gives as JSON", async () => {
    class Album {
      id = 1;
    }
    const seen = [];
    const use = [async (_, next) => seen[seen.push(await next()) - 1]];
    const app = await serve((r) => {
      r.get("instance", () => ({}), { use, schema: { response: z.object({}).transform(() => new Album()) } });
      r.get("string", () => ({}), { schema: { response: z.object({}).transform(() => "x") } });
    });
    for (const [path, json] of [
      ["/instance", { id: 1 }],
      ["/string", "x"],
    ])
      expect(await app.get(path)).toMatchObject({ json, headers: { "content-type": expect.stringMatching(/json/) } });
    expect(seen).toEqual([new Album()]);
  });

  it('hands a failure to the host under invalidInput: "throw"', async () => {
    const app = await serve((r) => r.post("albums/:id", echo, { schema }), { options: { invalidInput: "throw" } });
    expect((await app.post("/albums/x", '{"title":"a"}')).status).toBe(400);
    // turnout/node and turnout/fetch are their own error handlers, and log no client's mistake.
    for (const error of ["node", "fetch"].includes(adapter) ? [] : [app.errors[0]]) {
      expect(error).toBeInstanceOf(HttpError);
      expect(error).toMatchObject({ status: 400, code: "invalid_input", errors: [{ in: "params", field: "id" }] });
    }
  });

  it("checks the files of a multipart body, and converts its other fields", async () => {
    const image = z.file().mime("image/png");
    const body = z.object({ year: z.int(), cover: image, extras: z.array(z.file()).optional() });
    const names = async (c) => {
      const { year, cover, extras } = await c.body();
      return [year, cover.name, extras?.map(({ name }) => name)];
    };
    const app = await serve((r) => r.post("a", names, { schema: { body } }));
    const post = async (cover) => {
      const form = new FormData();
      for (const [name, value] of Object.entries({ year: "1971", cover, extras: new File(["x"], "x.txt") }))
        form.append(name, value);
      return (await app.postForm("/a", form)).json;
    };
    expect(await post(new File(["png"], "blue.png", { type: "image/png" }))).toEqual([1971, "blue.png", ["x.txt"]]);
    for (const cover of ["text", new File(["gif"], "a.gif", { type: "image/gif" })])
      expect((await post(cover)).errors).toMatchObject([{ in: "body", field: "cover" }]);
  });
});
