// What a call sends: the type of its options, and what the runtime must know to write them so that they read back.
import {
  alternativesOf,
  CALL_OPTIONS,
  type Contract,
  type Endpoint,
  isOptionalSchema,
  isSchema,
  type LinkPlan,
  mayHold,
  type Outline,
  outlineOf,
  type Schema,
  takesEmptyText,
} from "#core";
import { valueListsOf, withNamed } from "../links/print-types.js";

/** A recursive schema may give new fields without end. */
const MAX_QUERY_DEPTH = 4;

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

export function encodingHints({ request }: Contract): Pick<Endpoint, "blankFields" | "jsonFields"> {
  const [query, body] = [request.query, request.body].map((schema) =>
    isSchema(schema) ? outlineOf(schema) : undefined,
  );
  const blankFields = query ? blankFieldsIn(query) : [];
  const jsonFields = body && mayHold(body, ["file"]) ? jsonFieldsIn(body) : [];
  return { ...(blankFields.length > 0 && { blankFields }), ...(jsonFields.length > 0 && { jsonFields }) };
}

function fieldsIn(outline: Outline): { name: string; outline: Outline }[] {
  return alternativesOf(outline).flatMap((each) => (each.kind === "object" ? each.inner().fields : []));
}

/** A schema that takes `""` would get that in place of `null`, or `[""]` in place of `[]`. */
function blankFieldsIn(object: Outline, parent = "", depth = 1): string[] {
  if (depth > MAX_QUERY_DEPTH) return [];
  return fieldsIn(object).flatMap(({ name: key, outline }) => {
    const name = parent ? `${parent}[${key}]` : key;
    const isList = alternativesOf(outline).some(({ kind }) => kind === "list");
    const own = [...(outline.kind === "nullable" ? [name] : []), ...(isList ? [`${name}[]`] : [])];
    return [...(takesEmptyText(outline) ? [] : own), ...blankFieldsIn(outline, name, depth + 1)];
  });
}

/** A schema that may take a file would get the part of JSON as that file. */
function jsonFieldsIn(body: Outline): string[] {
  const fields = fieldsIn(body);
  const takesFile = fields.filter(({ outline }) => mayHold(outline, ["file", "any"])).map(({ name }) => name);
  return [...new Set(fields.map(({ name }) => name))].filter((name) => !takesFile.includes(name));
}
