// What a call gives: the union of its results, and what the runtime checks so that this type holds.
import { type Contract, isSchema, mayNotFind } from "#core";
import {
  type AnswerKind,
  emptyStatusOf,
  isOptionalSchema,
  type Responses,
  type Schema,
  schemaFor,
} from "#core/tooling";
import { type JsonSchema, resolveRef, toJsonSchema } from "../json-schema.js";
import { unionOf } from "../types/schema-type.js";

/** `null` is an answer with no body. */
type Declared = Schema | null;

/** Only a proxy sends these, with a page of its own. So `"5XX"` and `default` do not speak for them. */
const GATEWAY_STATUSES = [502, 504];

/** `schema.response`, and over it the JSON of Fastify's own response schemas, which are applied last. */
function responsesOf({ responses, fastifyResponses }: Contract): Responses {
  const native = Object.entries(fastifyResponses).flatMap(([key, { "application/json": json }]) =>
    json ? [[key, json]] : [],
  );
  return {
    schemas: { ...responses?.schemas, ...Object.fromEntries(native) },
    defaultCoversSuccess: responses?.defaultCoversSuccess === true || "default" in fastifyResponses,
  };
}

/** The schemas of a route's successes, by status or under `"2XX"`. It is empty where the route declares none. */
export function successesOf(contract: Contract, verb: string): Map<string, Declared> {
  if (verb === "HEAD") return new Map();
  const responses = responsesOf(contract);
  const successes = new Map(Object.entries(responses.schemas).filter(([key]) => key.startsWith("2")));
  const { default: fallback } = responses.schemas;
  if (responses.defaultCoversSuccess && fallback !== undefined && !successes.has("2XX")) successes.set("2XX", fallback);
  // A 204 never has a body. It is also what a handler that returns nothing answers, unless another status says so.
  const mayBeEmpty = (schema: Declared): boolean => schema === null || (isSchema(schema) && isOptionalSchema(schema));
  if (successes.has("204")) successes.set("204", null);
  if ([...successes.values()].some(mayBeEmpty)) successes.set(String(emptyStatusOf(responses)), null);
  return successes;
}

/** A string is sent as text, and a file as its bytes. */
export function answerKindOf(schema: Declared): AnswerKind {
  if (schema === null) return "empty";
  let root: JsonSchema;
  try {
    root = isSchema(schema) ? toJsonSchema(schema, "output", describeType) : schema;
  } catch {
    return "any";
  }
  const kindsIn = (node: JsonSchema, trail: readonly JsonSchema[]): AnswerKind[] => {
    const resolved = resolveRef(node, root);
    if (trail.includes(resolved)) return [];
    const members = resolved.anyOf ?? resolved.oneOf ?? resolved.allOf;
    if (Array.isArray(members)) return members.flatMap((member) => kindsIn(member, [...trail, resolved]));
    return [resolved.type ?? (resolved.properties && "object")].flat().map((type) => {
      if (type === "string") return "text";
      return type === "file" ? "file" : type ? "json" : "any";
    });
  };
  const [kind = "any", other] = new Set(kindsIn(root, []));
  return other ? "any" : kind;
}

function describeType(zodType: string): JsonSchema | undefined {
  return zodType === "file" || zodType === "date" ? { type: zodType } : undefined;
}

/** `typeOf` gives the type in which a schema's output arrives. */
export function resultType(contract: Contract, verb: string, typeOf: (schema: Schema) => string): string {
  const dataOf = (schema: Declared): string => (schema === null ? "undefined" : typeOf(schema));
  const successes = successesOf(contract, verb);
  const exact = [...successes.keys()].filter((key) => key !== "2XX");
  const members = Array.from(successes, ([key, schema]) => ({
    ok: true,
    status: key === "2XX" ? without("Statuses<2>", [...exact, "204"]) : key,
    data: dataOf(schema),
  }));
  if (successes.size === 0) members.push({ ok: true, status: "Statuses<2>", data: "unknown" });
  for (const [status, data] of verb === "HEAD" ? [] : failuresOf(contract, dataOf))
    members.push({ ok: false, status, data });

  const declared = members.map(({ ok, status, data }) => `Answer<${ok}, ${status}, ${data}>`);
  const statuses = members.map(({ status }) => status);
  return [...declared, `Answer<false, ${without("Status", statuses)}, unknown>`].join(" | ");
}

/** The data of the declared statuses outside 2xx, each under the type of its status. */
function failuresOf(contract: Contract, dataOf: (schema: Declared) => string): Map<string, string> {
  const { request, invalidInput } = contract;
  const responses = responsesOf(contract);
  const failures = new Map<string, string>();
  for (const [key, schema] of Object.entries(responses.schemas))
    if (/^[3-5]\d\d$/.test(key)) failures.set(key, dataOf(schema));
  if (invalidInput !== "throw" && Object.values(request).some(Boolean)) {
    const own = schemaFor(responses, 400);
    failures.set("400", unionOf(["ValidationProblem", ...(own === undefined ? [] : [dataOf(own)])]));
  }

  // The 404 of a `provide` is thrown, and so goes through no schema.
  const thrown = mayNotFind(contract) ? [404] : [];
  const exceptions = [...failures.keys(), ...GATEWAY_STATUSES, ...thrown].map(String);
  for (const digit of [3, 4, 5]) {
    const { [`${digit}XX`]: schema = responses.schemas.default } = responses.schemas;
    const inClass = [...new Set(exceptions)].filter((status) => status.startsWith(`${digit}`));
    if (schema !== undefined) failures.set(without(`Statuses<${digit}>`, inClass), dataOf(schema));
  }
  return failures;
}

function without(statuses: string, others: readonly string[]): string {
  return others.length > 0 ? `Exclude<${statuses}, ${unionOf(others)}>` : statuses;
}
