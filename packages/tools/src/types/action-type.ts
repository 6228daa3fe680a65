import type { StandardSchemaV1 } from "@standard-schema/spec";
import { alternativesOf, outlineOf, type Route, segmentsOf, successKeysOf } from "#core";
import type { Listed } from "../listing.js";
import { type Field, inputTypeOf, objectType, outputFieldsOf, outputTypeOf, unionOf } from "./schema-type.js";

interface ParamsType {
  readonly fields: Map<string, Field>;
  /** A schema may add params whose names are not known. */
  readonly isOpen: boolean;
}

const NO_HEADERS = "Record<never, never>";

/** What an action takes and must give. With several routes, it is sure only of what they all give it. */
export function actionType(listing: readonly Listed[]): string {
  const partType = (part: "query" | "headers" | "body", otherwise: string): string =>
    unionOf(listing.map(({ route: { schema } }) => (schema?.[part] ? outputTypeOf(schema[part]) : otherwise)));
  const headers = partType("headers", NO_HEADERS);
  const response = unionOf(listing.map(({ route }) => responseType(route)));
  const members = [
    `params: ${paramsType(listing.map(paramsOf))}`,
    `query: ${partType("query", "Query")}`,
    `body: ${partType("body", "unknown")}`,
    ...(headers === NO_HEADERS ? [] : [`headers: ${headers === "unknown" ? "Record<string, unknown>" : headers}`]),
    ...(response === "unknown" ? [] : [`response: ${response}`]),
  ];
  return `{ ${members.join("; ")} }`;
}

/** A plain result is a success. Any other status comes as a reply, from `c.json`. */
function responseType({ responses }: Route): string {
  const schemas = responses ? successKeysOf(responses).flatMap((key) => responses.schemas[key] ?? []) : [];
  return schemas.length > 0 ? unionOf(schemas.map(inputTypeOf)) : "unknown";
}

function paramsType(perRoute: readonly ParamsType[]): string {
  const found = new Map<string, { types: string[]; timesRequired: number }>();
  for (const { fields } of perRoute) {
    for (const [name, { type, required }] of fields) {
      const seen = found.get(name) ?? { types: [], timesRequired: 0 };
      seen.types.push(type);
      seen.timesRequired += Number(required);
      found.set(name, seen);
    }
  }
  const merged = new Map<string, Field>();
  for (const [name, { types, timesRequired }] of found)
    merged.set(name, { type: unionOf(types), required: timesRequired === perRoute.length });
  return objectType(merged) + (perRoute.some(({ isOpen }) => isOpen) ? " & Record<string, unknown>" : "");
}

function paramsOf({ route, mounts }: Listed): ParamsType {
  const fields = new Map<string, Field>();
  for (const each of [...mounts, route]) {
    for (const [name, value] of Object.entries(each.defaults))
      fields.set(name, { type: typeOfDefault(value), required: true });
    const { all, required } = segmentsOf(each);
    for (const name of all) {
      const fallback = required.includes(name) ? undefined : fields.get(name);
      fields.set(name, {
        type: unionOf(["string", fallback?.type ?? "string"]),
        required: required.includes(name) || (fallback?.required ?? false),
      });
    }
  }
  const schema = route.schema?.params;
  if (!schema) return { fields, isOpen: false };
  const given = outputFieldsOf(schema).fields;
  for (const [name, field] of given ?? []) fields.set(name, field);
  for (const name of given ? [] : mayChange(schema, [...fields.keys()]))
    fields.set(name, { type: "unknown", required: fields.get(name)?.required ?? false });
  return { fields, isOpen: !given };
}

/** The params that may be something else than text after a schema whose result is not known. */
function mayChange(schema: StandardSchemaV1, params: readonly string[]): readonly string[] {
  const { entries, pipe } = schema as { entries?: Record<string, ValibotField>; pipe?: unknown };
  if (entries && !pipe) return Object.keys(entries).filter((name) => !staysText(entries[name] as ValibotField));
  return alternativesOf(outlineOf(schema)).flatMap((outline) =>
    outline.kind === "object" && !outline.inner().rest ? [...outline.inner().names] : params,
  );
}

interface ValibotField {
  readonly type: string;
  readonly wrapped?: ValibotField;
  readonly options?: readonly unknown[];
  readonly pipe?: readonly { readonly kind: string; readonly type: string }[];
}

function staysText({ type, wrapped, options, pipe = [] }: ValibotField): boolean {
  const keepsType = pipe
    .slice(1)
    .every((step) => /^(?:validation|metadata)$/.test(step.kind) || /^trim|_case$|^brand$/.test(step.type));
  if (wrapped) return keepsType && staysText(wrapped);
  return keepsType && (type === "string" || (options?.every((option) => typeof option === "string") ?? false));
}

function typeOfDefault(value: unknown): string {
  if (value === null) return "null";
  return typeof value === "object" || typeof value === "function" ? "unknown" : typeof value;
}
