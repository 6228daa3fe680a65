// Compiles the routes' JSON Schemas when the app gets ready, so that a wrong one stops the start.
import type { FastifyInstance } from "fastify";
import {
  allRoutesOf,
  contractOf,
  describeRoute,
  isJsonSchema,
  joinMounted,
  type RequestPart,
  type Route,
  RouteDefinitionError,
  type RouteTable,
  usesJsonSchema,
} from "#core";
import { type ExposedTree, FastifyRoute, type Registration } from "../routing/registration.js";
import { SchemaCompiler } from "./compiler.js";

/**
 * Fastify builds its compilers for a context only if a route there has a `schema`. This one makes it build both, and
 * gives them nothing to compile or to enforce.
 */
export const EMPTY_SCHEMAS = { body: { content: {} }, response: {} };

export function hasJsonSchemas(table: RouteTable): boolean {
  return allRoutesOf(table).some(usesJsonSchema);
}

/** `context` has a route with `EMPTY_SCHEMAS`. It is ready, so it knows every schema of `addSchema`. */
export function compileSchemas(registration: Registration, context: FastifyInstance): void {
  const shared = new SchemaCompiler(context);

  function compilerOf(fastifyRoute: FastifyRoute): SchemaCompiler {
    const { ownCompilers } = fastifyRoute;
    fastifyRoute.jsonSchemas = ownCompilers ? new SchemaCompiler(context, ownCompilers) : shared;
    return fastifyRoute.jsonSchemas;
  }

  function visit(table: RouteTable, mounts: readonly Route[], exposed: ExposedTree | undefined): void {
    for (const route of table.routes) {
      const node = exposed?.get(route);
      if (route.target.kind === "routes") visit(route.target.table, [...mounts, route], node as ExposedTree);
      else compileRoute(node instanceof FastifyRoute ? compilerOf(node) : shared, route, mounts, registration.prefix);
    }
  }

  compilerOf(registration.wildcard);
  compilerOf(registration.unreadWildcard);
  visit(registration.settings.table, [], registration.exposed);
}

function compileRoute(compiler: SchemaCompiler, route: Route, mounts: readonly Route[], prefix: string): void {
  const { record } = route;
  const { request, responses } = contractOf(route, mounts);
  const url = [...mounts.filter(({ ending }) => ending === "segment"), route].reduce(
    (joined, each) => joinMounted(joined, each.record.pattern),
    prefix,
  );
  const owner = { method: record.verbs.join(), url };

  function compile(place: string, run: () => unknown): void {
    try {
      run();
    } catch (error) {
      const message = `Fastify cannot compile schema.${place} of ${describeRoute(record)}: ${(error as Error).message}`;
      throw Object.assign(new RouteDefinitionError("bad_schema", message, record.source), { cause: error });
    }
  }

  for (const [part, schema] of Object.entries(request))
    if (isJsonSchema(schema)) compile(part, () => compiler.request(schema, part as RequestPart, owner));
  for (const [key, schema] of Object.entries(responses?.schemas ?? {}))
    if (isJsonSchema(schema)) compile(`response.${key}`, () => compiler.response(schema, key, owner));
}
