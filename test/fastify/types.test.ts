import { expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { runTsc } from "../support/processes.js";

const compilerOptions = { module: "nodenext", strict: true, noEmit: true, skipLibCheck: true, types: ["node"] };

const SERVER = `
import "turnout/fastify";
import "turnout/node";
declare module "fastify" {
  interface FastifyRequest { user: { name: string } }
  interface FastifyContextConfig { role?: "admin" }
}`;

const ROUTES = `
import type { IncomingMessage } from "node:http";
import type { FastifyRequest } from "fastify";
import { draw } from "turnout";

draw((r) => {
  r.get("a", (c) => {
    const request: FastifyRequest = c.native.request;
    const name: string = c.native.request.user.name;
    c.native.reply.code(201).header("a", name).send(request.id);
    // @ts-expect-error Node's request has it, and Fastify's does not
    c.native.request.httpVersion;
    // @ts-expect-error it is not any
    c.native.request.user.name satisfies number;

    c.native.request as FastifyRequest<{ Params: { id: string } }>;
    c.native.request as { account: string };
    c.native.request as Record<string, unknown>;
    c.native.request as IncomingMessage;
    c.native.ctx as { state: object };
  });
  r.get("b", "c#b", { fastify: { config: { role: "admin" }, onRequest: async (request) => request.user.name } });
  r.scope({ fastify: { preHandler: [(request, reply, done) => done(void reply.header("a", request.id))] } }, () => {});
  // @ts-expect-error not a number
  r.get("c", "c#c", { fastify: { bodyLimit: "1kb" } });
  // @ts-expect-error no such role
  r.get("d", "c#d", { fastify: { config: { role: "owner" } } });
});`;

it("types c.native and the fastify option with the app's decorators, and still allows any cast", () => {
  const files = { "tsconfig.json": JSON.stringify({ compilerOptions }), "server.ts": SERVER, "routes.ts": ROUTES };
  expect(runTsc(createProject(files, ["fastify"]))).toMatchObject({ status: 0, stdout: "" });
});
