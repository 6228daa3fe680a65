import type { Contract } from "#core";
import { type Responses, type Schema, schemaFor } from "#core/tooling";
import type { ActionRoutes } from "./action-routes.js";
import { paramsType } from "./params-type.js";
import { objectType, type TypePrinter, unionOf } from "./schema-type.js";

const NO_HEADERS = "Record<never, never>";

/** What an action takes and must give. With several routes, it is sure only of what they all give it. */
export function actionType({ named, dynamic }: ActionRoutes, printer: TypePrinter): string {
  const overRoutes = (typeFor: (contract: Contract) => string): string =>
    unionOf(named.map(({ contract }) => typeFor(contract)));
  const parsed = (schema: Schema | undefined, otherwise: string): string =>
    schema ? printer.typeOf(schema, "output") : otherwise;

  // What Fastify's own schema makes of the query does not reach `c.query`.
  const query = overRoutes(({ request }) => parsed(request.query, "Query"));
  const body = overRoutes(({ request, fastifyRequest }) => parsed(request.body ?? fastifyRequest.body, "unknown"));
  const headers = overRoutes(({ request }) => parsed(request.headers, NO_HEADERS));
  const state = [...named, ...dynamic]
    .map(({ contract }) => contract.state.certain)
    .reduce((shared, keys) => shared.filter((key) => keys.includes(key)));
  const response = overRoutes(({ responses, defaultStatus }) =>
    bodyType(responses && schemaFor(responses, defaultStatus), printer),
  );
  const responses = overRoutes(({ responses }) => (responses ? bodiesType(responses, printer) : "unknown"));
  const members = [
    `params: ${paramsType(named, printer)}`,
    `query: ${query}`,
    `body: ${body}`,
    ...(headers === NO_HEADERS ? [] : [`headers: ${headers === "unknown" ? "Record<string, unknown>" : headers}`]),
    ...(state.length === 0 ? [] : [`state: ${unionOf(state.map((key) => JSON.stringify(key)))}`]),
    ...(response === "unknown" ? [] : [`response: ${response}`]),
    ...(responses === "unknown" ? [] : [`responses: ${responses}`]),
  ];
  return `{ ${members.join("; ")} }`;
}

function bodyType(schema: Schema | null | undefined, printer: TypePrinter): string {
  if (schema === undefined) return "unknown";
  return schema === null ? "null | undefined" : printer.typeOf(schema, "input");
}

function bodiesType({ schemas, defaultCoversSuccess }: Responses, printer: TypePrinter): string {
  // An unchecked "2XX" keeps a scope's `default` away from the statuses of success.
  const all = "default" in schemas && !defaultCoversSuccess ? { "2XX": undefined, ...schemas } : schemas;
  return objectType(
    new Map(Object.entries(all).map(([key, schema]) => [key, { type: bodyType(schema, printer), required: true }])),
  );
}
