// The types of what a call takes.
import { type Contract, isSchema } from "#core";
import { CALL_OPTIONS, isOptionalSchema, type LinkPlan, type Schema } from "#core/tooling";
import { valueListsOf, withNamed } from "../links/print-types.js";

/** The union of a call's argument lists. It has the type parameter `O`, for the options. */
export function callArgumentsType(plan: LinkPlan): string {
  const lists = valueListsOf(plan).flatMap(({ byPosition, byName }) => {
    const list = (...rest: string[]): string => `[${[...byPosition, ...rest].join(", ")}]`;
    const shared = byName.filter(({ name }) => !CALL_OPTIONS.includes(name));
    const canShare = byName.every((value) => shared.includes(value) || !value.isNeeded);
    return [
      ...(canShare ? [list(`...Last<${withNamed("O", shared)}>`)] : []),
      ...(byName.length > 0 ? [list(`values: ${withNamed("object", byName)}`, "options: O")] : []),
    ];
  });
  return lists.join(" | ");
}

/** `typeOf` gives the input type of a schema. */
export function optionsType(contract: Contract, verb: string, typeOf: (schema: Schema) => string): string {
  const { query, headers, body } = { ...contract.fastifyRequest, ...contract.request };
  const bodyMember = (): string => {
    if (verb === "GET" || verb === "HEAD") return "body?: undefined";
    if (!body) return "body?: unknown";
    return isSchema(body) && isOptionalSchema(body) ? `body?: ${typeOf(body)} | undefined` : `body: ${typeOf(body)}`;
  };
  // No header is required, since createClient may supply it.
  const headersType = headers ? `Partial<${typeOf(headers)}> & Record<string, unknown>` : "HeaderValues";
  return `CallOptions & Query<${query ? typeOf(query) : "object"}> & { ${bodyMember()}; headers?: ${headersType} | undefined }`;
}
