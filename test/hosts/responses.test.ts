import { draw } from "turnout";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { HOSTS, needsNode } from "../support/hosts.js";

const user = z.object({ id: z.int() });
const problem = z.object({ error: z.string() });
const row = { id: 1, passwordHash: "secret" };
const failure = { error: "No", detail: "secret", id: 2 };

const warningsOf = (app) => app.logs.filter(({ level }) => level === 40).map(({ code }) => code);
const answerOf = async (app, path) => {
  const { status, text } = await app.get(path);
  return `${status} ${text}`.trim();
};

describe.each(HOSTS)("$name", ({ serve, adapter }) => {
  it("gives a result with no status the one 2xx that is declared, and filters it", async () => {
    const schema = { response: { 201: user, 404: problem } };
    const app = await serve((r) => {
      r.get("plain", () => row, { schema });
      r.get("async", async () => row, { schema });
      r.get("reply", (c) => c.json(row, { headers: { location: "/1" } }), { schema });
      r.get("guarded", async () => row, { schema, use: [async (_, next) => void (await next())] });
      r.get("beside-empty", () => row, { schema: { response: { 201: user, 204: null } } });
      r.get("beside-default", () => row, { schema: { response: { 201: user, default: problem } } });
    });
    for (const path of ["/plain", "/async", "/reply", "/guarded", "/beside-empty", "/beside-default"])
      expect(await answerOf(app, path), path).toBe('201 {"id":1}');
    expect(warningsOf(app)).toEqual([]);
  });

  it("gives that status to text too, and leaves results that have their own", async () => {
    const schema = { response: { 201: user } };
    const app = await serve((r) => {
      r.get("text", () => "made", { schema });
      r.get("nothing", () => {}, { schema });
      r.get("response", () => new Response("as it is"), { schema });
      r.get("empty", () => row, { schema: { response: { 204: null } } });
    });
    expect(await answerOf(app, "/text")).toBe("201 made");
    expect(await answerOf(app, "/nothing")).toBe("204");
    expect(await answerOf(app, "/response")).toBe("200 as it is");
    expect(await answerOf(app, "/empty")).toBe("204");
  });

  it("gives a handler that returns nothing the one status that is declared with no body", async () => {
    const schema = { response: { 200: user, 202: null } };
    const app = await serve((r) => {
      r.get("plain", () => {}, { schema });
      r.get("async", async () => {}, { schema, use: [async (_, next) => void (await next())] });
      r.get("stopped", () => {}, { schema, use: [() => {}] });
      r.get("dropped", (c) => void c.json(row), { schema });
    });
    const statuses = [];
    for (const path of ["/plain", "/async", "/stopped", "/dropped"]) statuses.push((await app.get(path)).status);
    expect(statuses).toEqual([202, 202, 204, 500]);
  });

  it("keeps a status that the handler set on the host", async () => {
    needsNode(adapter);
    const handler = (c) => {
      if (adapter === "koa") c.native.ctx.status = 404;
      else c.native.res.statusCode = 404;
      return failure;
    };
    const app = await serve((r) => r.get("a", handler, { schema: { response: { 201: user, 404: problem } } }));
    expect(await answerOf(app, "/a")).toBe('404 {"error":"No"}');
  });

  it("shows middleware the filtered value, and sends what it makes of that with the declared status", async () => {
    const use = [async (_, next) => ({ data: await next() })];
    const app = await serve((r) => r.get("a", () => row, { use, schema: { response: { 201: user } } }));
    expect(await answerOf(app, "/a")).toBe('201 {"data":{"id":1}}');
  });

  it("sends JSON with an undeclared 2xx as it is, and warns once for each route", async () => {
    const app = await serve((r) => {
      r.get("two", () => row, { schema: { response: { 201: user, 202: user } } });
      r.get("other", (c) => c.json(row, 202), { schema: { response: { 200: user } } });
      r.get("errors-only", () => row, { schema: { response: { 404: problem } } });
    });
    for (const path of ["/two", "/two", "/other", "/other", "/errors-only"])
      expect((await app.get(path)).json).toEqual(row);
    expect(warningsOf(app)).toEqual(["undeclared_status", "undeclared_status"]);
    expect(JSON.stringify(app.logs)).not.toContain("secret");
  });

  it("takes the most exact key, and merges the keys of scopes, mounts and resources inward", async () => {
    const field = (name) => z.object({ [name]: z.any() });
    const answer = (c) => c.json(failure, Number(c.params.id));
    const set = draw((r) =>
      r.resources("things", { only: [], schema: { response: { 403: field("id") } } }, (r) =>
        r.get("status", answer, { on: "member", schema: { response: { 401: field("detail") } } }),
      ),
    );
    const app = await serve((r) =>
      r.scope({ schema: { response: { 401: field("none"), 403: field("none"), default: z.object({}) } } }, (r) =>
        r.mount(set, { at: "set", schema: { response: { "4XX": problem } } }),
      ),
    );
    const bodyAt = async (status) => (await app.get(`/set/things/${status}/status`)).json;
    expect(await bodyAt(401)).toEqual({ detail: "secret" });
    expect(await bodyAt(403)).toEqual({ id: 2 });
    expect(await bodyAt(404)).toEqual({ error: "No" });
    expect(await bodyAt(503)).toEqual({});
    expect(await bodyAt(200)).toEqual(failure);
  });

  it("filters an error from middleware, and only warns of one that does not fit", async () => {
    const refuse = (body) => ({ use: [(c) => c.json(body, 401)] });
    const app = await serve((r) =>
      r.scope({ schema: { response: { 401: problem } } }, (r) => {
        r.get("fits", () => row, refuse(failure));
        r.get("unfit", () => row, refuse({ message: "No" }));
        r.get("handler", (c) => c.json({ message: "No" }, 401));
      }),
    );
    expect(await answerOf(app, "/fits")).toBe('401 {"error":"No"}');
    for (const _ of [1, 2]) expect(await answerOf(app, "/unfit")).toBe('401 {"message":"No"}');
    expect(warningsOf(app)).toEqual(["unfit_response"]);
    expect((await app.get("/handler")).status).toBe(500);
  });

  it("runs a schema once on a handler's error, and not on turnout's own 400", async () => {
    const counted = z.object({ n: z.int().transform((n) => n + 1) });
    const app = await serve((r) =>
      r.get("a", (c) => c.json({ n: 1 }, 409), {
        use: [async (_, next) => await next()],
        schema: { query: z.object({ page: z.int() }), response: { "4XX": counted } },
      }),
    );
    expect(await answerOf(app, "/a?page=1")).toBe('409 {"n":2}');
    expect((await app.get("/a")).json).toMatchObject({ status: 400, errors: [{ field: "page" }] });
    expect(warningsOf(app)).toEqual([]);
  });

  it("takes the schemas of a resource's custom actions", async () => {
    const schema = { markRead: { query: z.object({ page: z.int() }), response: { 202: user } } };
    const app = await serve(
      (r) => r.resources("users", { only: [], schema }, (r) => r.get("mark-read", { on: "collection" })),
      { options: { controllers: { users: { markRead: (c) => ({ ...row, id: c.query.page + 1 }) } } } },
    );
    expect(await answerOf(app, "/users/mark-read?page=2")).toBe('202 {"id":3}');
  });
});

it.each([
  ["a 2xx on a scope", (r) => r.scope({ schema: { response: { 200: user } } }, () => {}), "belongs on a route"],
  ["a lone schema on a scope", (r) => r.scope({ schema: { response: user } }, () => {}), "belongs on a route"],
  ["a body on a scope", (r) => r.scope({ schema: { body: user } }, () => {}), "schema.body belongs on a route"],
  ["a key that is no status", (r) => r.get("a", () => {}, { schema: { response: { ok: user } } }), 'the key "ok"'],
  ["an action that is not declared", (r) => r.resources("a", { schema: { publish: {} } }), "resource's block"],
])("refuses %s", (_, declare, hint) => {
  expect(() => draw(declare)).toThrow(hint);
});
