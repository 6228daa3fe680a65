import type { DirectHelper, Route, RouteSet, RouteTable } from "#core";
import { helperNamesOf, isAbsent, presetFor, segmentsOf, withMounted } from "#core";
import type { Listed } from "../listing.js";
import { expectTable, isRoutesPage, listRoutes } from "../listing.js";
import type { Field } from "./schema-type.js";
import { fieldsOfSchema, objectType, propertyKey, typeOfSchema, unionOf } from "./schema-type.js";

/** The text of the declaration file that makes helpers and actions typed. */
export function generateTypes(routes: RouteSet): string {
  const root = expectTable("generateTypes", routes);
  const names = new Map<string, string[]>();
  const helpers = new Map<string, string[]>();
  // Types cannot tell one set from another, so the names of mounted sets join the root's.
  for (const table of withMounted(root)) {
    if (isRoutesPage(table)) continue;
    for (const [name, named] of table.named) append(names, name, signatureOf(table, named));
    for (const [helper, name] of helperNamesOf(table)) append(helpers, helper, name);
  }

  const actions = new Map<string, Listed[]>();
  for (const listed of listRoutes(root)) {
    const { controller, action } = listed.route.record;
    if (controller !== null && action !== null) append(actions, `${controller}#${action}`, listed);
  }

  // The compiler works on a type once per name, however many routes share it.
  const aliases = new Map<string, string>();
  const aliased = (stem: string, type: string): string => {
    aliases.set(type, aliases.get(type) ?? `${stem}${aliases.size + 1}`);
    return aliases.get(type) as string;
  };
  const register = [
    ...section("names", names, (signatures) => aliased("Values", unionOf(signatures))),
    ...section("helpers", helpers, (railsNames) =>
      aliased("Values", unionOf(railsNames.flatMap((name) => names.get(name) ?? []))),
    ),
    ...section("actions", actions, (listed) => aliased("Input", actionType(listed))),
  ];
  return [
    "// Written by `turnout types`. Run it again when the routes change.",
    'import type { Query } from "turnout";',
    "",
    ...Array.from(aliases, ([type, alias]) => `type ${alias} = ${type};`),
    "",
    'declare module "turnout" {',
    "  interface Register {",
    ...register,
    "  }",
    "}",
    "",
  ].join("\n");
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}

function section<Item>(title: string, lists: ReadonlyMap<string, Item[]>, toType: (items: Item[]) => string): string[] {
  return [
    `    ${title}: {`,
    ...Array.from(lists, ([key, items]) => `      ${propertyKey(key)}: ${toType(items)};`),
    "    };",
  ];
}

function signatureOf({ settings }: RouteTable, named: Route | DirectHelper): string {
  if (typeof named === "function") return '"direct"';
  const { order, required, globs } = segmentsOf(named);
  const needs = required.filter((name) => isAbsent(presetFor(settings, named, name)));
  const quoted = (list: readonly string[]): string[] => list.map((name) => JSON.stringify(name));
  // Segments that have a default stand aside for a call with only the values that are needed.
  const orders = needs.length < required.length ? [order, needs] : [order];
  return unionOf(
    orders.map(
      (each) =>
        `{ order: [${quoted(each).join(", ")}]; needs: ${unionOf(quoted(needs))}; globs: ${unionOf(quoted(globs))} }`,
    ),
  );
}

/** An action with several routes is sure only of what they all give it. */
function actionType(routes: Listed[]): string {
  const perRoute = routes.map(paramsOf);
  const params = new Map<string, Field>();
  for (const name of new Set(perRoute.flatMap((fields) => [...fields.keys()]))) {
    const fields = perRoute.map((each) => each.get(name));
    params.set(name, {
      type: unionOf(fields.flatMap((field) => field?.type ?? [])),
      required: fields.every((field) => field?.required),
    });
  }
  const partType = (part: "query" | "body", otherwise: string): string =>
    unionOf(routes.map(({ route: { schema } }) => (schema?.[part] ? typeOfSchema(schema[part]) : otherwise)));
  return `{ params: ${objectType(params)}; query: ${partType("query", "Query")}; body: ${partType("body", "unknown")} }`;
}

function paramsOf({ route, mounts }: Listed): Map<string, Field> {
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
  for (const [name, field] of (route.schema?.params && fieldsOfSchema(route.schema.params)) || [])
    fields.set(name, field);
  return fields;
}

function typeOfDefault(value: unknown): string {
  if (value === null) return "null";
  return typeof value === "object" || typeof value === "function" ? "unknown" : typeof value;
}
