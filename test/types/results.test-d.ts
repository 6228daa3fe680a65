import type { Response } from "express";
import type { FastifyReply } from "fastify";
import { draw, HttpError } from "turnout";
import { it } from "vitest";
import { z } from "zod";

declare const res: Response;
declare const reply: FastifyReply;

it("lets a handler with schemas by status give any result that is no JSON", () => {
  const schema = { response: { 200: z.object({ id: z.int() }) } };
  draw((r) => {
    r.get("text", (c) => (c.format === "txt" ? "1" : { id: 1 }), { schema });
    r.get("error", () => new HttpError(404), { schema });
    r.get("express", () => res.json({ id: 1 }), { schema });
    r.get("fastify", () => reply.send({ id: 1 }), { schema });
    r.get("async", async () => reply.send({ id: 1 }), { schema });
    // @ts-expect-error JSON must still fit
    r.get("wrong", () => ({ id: "1" }), { schema });
  });
});
