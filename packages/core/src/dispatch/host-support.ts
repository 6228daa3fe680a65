import { usesJsonSchema } from "../route/contract.js";
import { FASTIFY_SCHEMA_PARTS, fastifyHooksOf } from "../route/fastify.js";
import { describeRoute, type Route, type RouteTable } from "../route/route.js";
import { allRoutesOf } from "../route/table.js";
import { isNativeStep } from "../route/target.js";
import { formatSource, RouteDefinitionError } from "../support/errors.js";

const ROUTES_IN_WARNING = 5;

/** Refuses, at start-up, a route that needs another host. The code that cannot run here may be its guard. */
export function assertRunsOn(host: string, table: RouteTable): void {
  for (const route of allRoutesOf(table)) {
    const problem =
      (host === "fetch" ? needOfNode(route) : foreignStep(route, host)) ??
      foreignHooks(route, host) ??
      foreignSchema(route, host);
    if (problem)
      throw new RouteDefinitionError("wrong_host", `${describeRoute(route.record)} ${problem}`, route.record.source);
  }
}

function nativeHostsOf({ target, use }: Route): (string | undefined)[] {
  const steps = use.map(({ step }) => step);
  return (target.kind === "native" ? [...steps, target.step] : steps).filter(isNativeStep).map((step) => step.host);
}

function foreignStep(route: Route, host: string): string | undefined {
  const foreign = nativeHostsOf(route).find((each) => each !== undefined && each !== host);
  const hint = `Use native() from "turnout/${host}", or from "turnout/node" for (req, res, next) middleware on any Node host.`;
  return foreign && `uses native() from "turnout/${foreign}" under ${host}. ${hint}`;
}

function needOfNode(route: Route): string | undefined {
  const { target } = route;
  const cause = "which needs Node's own request and response, and turnout/fetch has none";
  if (nativeHostsOf(route).length > 0)
    return `uses native(), ${cause}. Write it as (c, next) => …, or use a Node host.`;
  if (target.kind === "handler" && target.needsNode) return `leads to ${target.label}, ${cause}. Use a Node host.`;
  if (target.kind !== "app" || target.appKind === "fetch") return undefined;
  return `leads to a Node app, ${cause}. Use a Node host, or mount a fetch handler as { fetch: handler }.`;
}

function foreignHooks(route: Route, host: string): string | undefined {
  const hooks = host === "fastify" ? [] : fastifyHooksOf(route);
  if (hooks.length === 0) return undefined;
  return `has Fastify hooks (${hooks.join(", ")}), which turnout/${host} cannot run. Move them to use, or serve it on Fastify.`;
}

function foreignSchema(route: Route, host: string): string | undefined {
  if (host === "fastify" || !usesJsonSchema(route)) return undefined;
  return `has a JSON Schema, which turnout/${host} has no validator for. Use a Standard Schema, such as z.object({ … }), or serve it with turnout/fastify.`;
}

/** A warning for routes whose `fastify.schema` would check or filter something, on a host that ignores it. */
export function describeIgnoredSchemas(host: string, table: RouteTable): string | undefined {
  if (host === "fastify") return undefined;
  const routes = allRoutesOf(table).filter(
    ({ fastify }) => fastify?.schema && FASTIFY_SCHEMA_PARTS.some((part) => Object(fastify.schema)[part]),
  );
  if (routes.length === 0) return undefined;
  const named = routes
    .slice(0, ROUTES_IN_WARNING)
    .map(({ record }) => `${describeRoute(record)} (${formatSource(record.source)})`);
  if (routes.length > named.length) named.push(`${routes.length - named.length} more`);
  return `turnout/${host} ignores fastify.schema, so it checks and filters nothing on ${named.join(", ")}. Move it to schema, as a Standard Schema, or serve the routes on Fastify.`;
}
