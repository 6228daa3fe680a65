import type { IncomingMessage } from "node:http";
import type { Request as ExpressRequest, Response as ExpressResponse } from "express";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Context as KoaContext } from "koa";
import type { Context } from "turnout";
import "turnout/express";
import "turnout/fastify";
import "turnout/fetch";
import "turnout/koa";
import "turnout/node";
import { expectTypeOf, test } from "vitest";

declare module "fastify" {
  interface FastifyRequest {
    account: { id: number };
  }
}

declare const c: Context;

test("with several adapters, c.native has the members of each host", () => {
  expectTypeOf(c.native.request.account.id).toEqualTypeOf<number>();
  expectTypeOf(c.native.request.xhr).toEqualTypeOf<boolean>();
  expectTypeOf(c.native.ctx.status).toEqualTypeOf<number>();
  c.native.reply.code(201).send("Fastify");
  c.native.reply.json({ express: true });
  // @ts-expect-error no host has it
  c.native.request.nothing;
});

test("c.native can be cast to any type", () => {
  const { request, reply, ctx } = c.native;
  expectTypeOf([request as FastifyRequest, request as ExpressRequest, request as IncomingMessage]).not.toBeAny();
  expectTypeOf([reply as FastifyReply, reply as ExpressResponse, ctx as KoaContext]).not.toBeAny();
  expectTypeOf([request as Request, request as { own: string }, ctx as { state: { user: string } }]).not.toBeAny();
});
