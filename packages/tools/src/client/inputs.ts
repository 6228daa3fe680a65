// The types of what a call takes.
import { type Contract, isSchema } from "#core";
import { CALL_OPTIONS, isOptionalSchema, type LinkPlan, type Schema } from "#core/tooling";
import { valueListsOf, withNamed } from "../links/print-types.js";

/** The union of a call's argument lists. It has the type parameter `O`, for the options. */
export function callArgumentsType(plan: LinkPlan): string {
  const valueLists = valueListsOf(plan);
  const required = valueLists[plan.needs.length]?.byPosition ?? [];
  const lists = valueLists.flatMap(({ byPosition, byName }) => {
    const list = (...rest: string[]): string => `[${[...byPosition, ...rest].join(", ")}]`;
    const shared = byName.filter(({ name }) => !CALL_OPTIONS.includes(name));
    const canShare = byName.every((value) => shared.includes(value) || !value.isNeeded);
    return [
      ...(canShare ? [list(`...Last<${withNamed("O", shared)}>`)] : []),
      ...(byName.length > 0 ? [list(`values: ${withNamed("object", byName)}`, "options: O")] : []),
    ];
  });
  // For a call that fits no list, the compiler describes the last. So that one has just the required values.
  const usual = (list: string): number => Number(list.startsWith(`[${[...required, "...Last"].join(", ")}`));
  return lists.sort((a, b) => usual(a) - usual(b)).join(" | ");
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
