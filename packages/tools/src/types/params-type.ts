import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isSchema } from "#core";
import { alternativesOf, outlineOf, type Schema, segmentsOf } from "#core/tooling";
import { append } from "../append.js";
import type { ActionRoute } from "./action-routes.js";
import { type Field, objectType, type TypePrinter, unionOf } from "./schema-type.js";

interface RouteParams {
  readonly fields: Map<string, Field>;
  /** The schema whose fields cannot be told, as after a `transform`. It may add params of any name. */
  readonly opaque: Schema | undefined;
}

/** The type of an action's `c.params`. A param is required only where every route has it. */
export function paramsType(routes: readonly ActionRoute[], printer: TypePrinter): string {
  const perRoute = routes.map((route) => paramsOf(route, printer));
  const known = objectType(mergeFields(perRoute));
  const [opaque, ...others] = new Set(perRoute.map((params) => params.opaque));
  if (others.length > 0) return `${known} & Record<string, unknown>`;
  if (!opaque) return known;
  const parsed = printer.typeOf(opaque, "output");
  return parsed === "unknown" ? `${known} & Record<string, unknown>` : `WithParsed<${known}, ${parsed}>`;
}

/** Declared in each file whose `paramsType` uses it. */
export const WITH_PARSED =
  "type WithParsed<Known, Parsed> = unknown extends Parsed ? Known & Record<string, unknown> : Omit<Known, keyof Parsed> & Parsed;";

function mergeFields(perRoute: readonly RouteParams[]): Map<string, Field> {
  const byName = new Map<string, Field[]>();
  for (const { fields } of perRoute) for (const [name, field] of fields) append(byName, name, field);
  return new Map(
    Array.from(byName, ([name, each]) => {
      const required = each.length === perRoute.length && each.every((field) => field.required);
      return [name, { type: unionOf(each.map(({ type }) => type)), required }];
    }),
  );
}

function paramsOf({ route, mounts, contract }: ActionRoute, printer: TypePrinter): RouteParams {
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

  let opaque: Schema | undefined;
  for (const schema of [contract.fastifyRequest.params, contract.request.params]) {
    if (!schema) continue;
    const given = printer.fieldsOf(schema);
    const isStandard = isSchema(schema);
    const isPresent = (name: string): boolean => fields.get(name)?.required ?? false;
    // A JSON Schema removes no param, so one that it leaves optional is still there if the path has it.
    for (const [name, { type, required }] of given ?? [])
      fields.set(name, { type, required: required || (!isStandard && isPresent(name)) });
    if (given) continue;
    opaque = schema;
    const names = [...fields.keys()];
    for (const name of isStandard ? mayChange(schema, names) : names)
      fields.set(name, { type: "unknown", required: isPresent(name) });
  }
  return { fields, opaque };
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
