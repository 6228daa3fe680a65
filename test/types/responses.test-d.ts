import { Type as Old } from "@sinclair/typebox";
import { type Context, draw, type HttpError } from "turnout";
import type {} from "turnout/fastify";
import { Type } from "typebox";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const album = z.object({ id: z.int(), kind: z.enum(["lp", "ep"]), tags: z.array(z.string()).optional() });
const problem = z.object({ error: z.string() });
const blue = { id: 1, kind: "lp", tags: ["a"] } as const;

test("c.json is checked against the most exact key, the scopes' included", () => {
  draw((r) => {
    r.namespace("api", { schema: { response: { "4xx": problem, default: z.string() } } }, (r) => {
      r.post(
        "a",
        (c) => {
          c.json(blue);
          c.json({ id: 1, kind: "ep", dropped: true }, { status: 201, headers: { a: "b" } });
          c.json({ error: "a" }, 404);
          c.json({ taken: true }, 409);
          c.json("down", 503);
          c.json(0, 202);
          c.json(0, Number(c.query.status));
          // @ts-expect-error not the default status's body
          c.json({ error: "a" }, { headers: { a: "b" } });
          // @ts-expect-error a wrong field
          c.json({ id: 1, kind: "cd" }, 201);
          // @ts-expect-error the route's 409 is more exact than the scope's 4xx
          c.json({ error: "a" }, 409);
          // @ts-expect-error not the scope's 4xx
          c.json(blue, { status: 401 });
          // @ts-expect-error not the scope's default
          c.json(1, 500);
        },
        { schema: { response: { 201: album, 409: z.object({ taken: z.boolean() }) } } },
      );
      r.get("a", (c) => (c.path ? c.json(1) : 1));
      // @ts-expect-error not the scope's 4xx
      r.get("a", (c) => c.json({}, 404));
    });
  });
});

test("a plain result is checked against the default status", () => {
  draw((r) => {
    r.post("a", () => ({ id: 1, kind: "lp" }), { schema: { response: { 201: album, 204: null } } });
    r.post("a", async () => blue, { schema: { response: { 200: album, 202: problem } } });
    r.post("a", () => 1, { schema: { response: { 201: album, 202: problem } } });
    r.post("a", () => 1, { schema: { response: { 404: problem } } });
    r.delete("a", async () => {}, { schema: { response: { 204: null } } });
    // @ts-expect-error a 201 is an album
    r.post("a", () => ({ error: "a" }), { schema: { response: { 201: album, 422: problem } } });
    // @ts-expect-error a 204 has no body
    r.post("a", () => blue, { schema: { response: { 204: null } } });
    // @ts-expect-error the route's own default holds for 200
    r.post("a", () => blue, { schema: { response: { default: problem } } });
  });
});

test("a resource's schemas reach the inline handler of a custom action", () => {
  const markRead = { params: z.object({ id: z.int() }), response: album };
  draw((r) => {
    r.resources("a", { schema: { markRead, response: { 404: problem } } }, (r) => {
      r.post("mark_read", (c) => ({ ...blue, id: c.params.id }), { on: "member" });
      r.post("other", (c) => c.params.id.length, { on: "member" });
      r.resources("b", (r) => r.post("mark_read", (c) => c.params.id.length, { on: "member" }));
      // @ts-expect-error no album
      r.post("mark_read", () => 1);
      // @ts-expect-error no problem
      r.post("other", (c) => c.json(1, 404));
    });
  });
});

test("c.json takes the status and headers of an HttpError", () => {
  return (c: Context, { status, headers }: HttpError) => {
    c.json({}, { status, headers });
    draw((r) => r.get("a", (c) => c.json({}, { status, headers }), { schema: { response: album } }));
  };
});

interface Body {
  title: string;
  kind: "lp" | "ep";
  tags?: string[];
}

test("both TypeBox packages type a request and its answers", () => {
  const old = {
    params: Old.Object({ id: Old.Integer() }),
    body: Old.Object({
      title: Old.String(),
      kind: Old.Union([Old.Literal("lp"), Old.Literal("ep")]),
      tags: Old.Optional(Old.Array(Old.String())),
    }),
    response: { 201: Old.Object({ id: Old.Integer() }) },
  };
  const current = {
    params: Type.Object({ id: Type.Integer() }),
    body: Type.Object({
      title: Type.String(),
      kind: Type.Union([Type.Literal("lp"), Type.Literal("ep")]),
      tags: Type.Optional(Type.Array(Type.String())),
    }),
    response: Type.Object({ id: Type.Integer() }),
  };
  draw((r) => {
    r.post(":id", async (c) => void expectTypeOf(await c.body()).toEqualTypeOf<Body>(), { schema: old });
    r.post(":id", async (c) => void expectTypeOf(await c.body()).toEqualTypeOf<Body>(), { schema: current });
    r.post(":id", (c) => ({ id: c.params.id }), { schema: old });
    r.post(":id", (c) => ({ id: c.params.id }), { schema: current });
    r.resources("a", { schema: { create: old, update: current, response: { 404: Type.Any(), 410: Old.Any() } } });
    // @ts-expect-error the id is a number
    r.post(":id", () => ({ id: "1" }), { schema: old });
    // @ts-expect-error the id is a number
    r.post(":id", (c) => c.json({ id: "1" }), { schema: current });
  });
});

test("a JSON Schema is typed as far as its keywords are literal", () => {
  const loose = { type: "object", properties: { id: { type: "integer" } } };
  draw((r) => {
    r.get("a", (c) => expectTypeOf(c.query).toEqualTypeOf<{ page: number; q: string | null; by?: "a" | "b" }>(), {
      schema: {
        query: {
          type: "object",
          properties: {
            page: { type: "integer", default: 1 },
            q: { type: ["string", "null"] },
            by: { enum: ["a", "b"] },
          },
          required: ["q"],
        },
      },
    });
    r.post("a", async (c) => expectTypeOf(await c.body()).toBeUnknown(), {
      schema: { body: loose, response: { $ref: "album#" } },
    });
    r.resources("a", { schema: { create: { body: { $ref: "album#", description: "An album" } } } });
  });
});

test("fastify.schema types the params and the body, which it coerces", () => {
  const params = Type.Object({ id: Type.Integer() });
  draw((r) => {
    r.get(":id", (c) => expectTypeOf(c.params.id).toBeNumber(), {
      fastify: { schema: { params }, onRequest: async (request) => request.id },
    });
    r.get(":id/:name", (c) => c.params.id.toFixed() + c.params.name.trim(), {
      fastify: {
        schema: { params: { type: "object", properties: { id: { type: "integer" }, name: { $ref: "a#" } } } },
      },
    });
    r.post("a", async (c) => expectTypeOf(await c.body()).toBeNumber(), {
      fastify: { schema: { body: { type: "integer" } } },
    });
  });
});
