import { type Route, type RouteSet, type RouteTable, withMounted } from "#core";
import { actionKey, type DirectHelper, helperNamesOf, isAbsent, presetFor, segmentsOf } from "#core/tooling";
import { append } from "../append.js";
import { Declarations } from "../links/module-writer.js";
import { expectTable, isRoutesPage } from "../listing.js";
import { routesByAction } from "./action-routes.js";
import { actionType } from "./action-type.js";
import { findExportedSchemas, type Place, type ProjectModule } from "./exported-schemas.js";
import { WITH_PARSED } from "./params-type.js";
import { createTypePrinter, propertyKey, unionOf } from "./schema-type.js";

/** An export that is annotated loosely, as `ZodType`, states no type. The one from its JSON Schema then holds. */
const OWN_TYPE =
  'type OwnType<Schema, Side extends "input" | "output", Fallback> = Schema extends { "~standard": { types?: Record<Side, infer Own> | undefined } } ? (unknown extends Own ? Fallback : Own) : unknown extends SchemaValue<Schema, Side> ? Fallback : SchemaValue<Schema, Side>;';

/** The text of the declaration file that makes helpers and actions typed. A schema that one of `modules` exports gives its own types. */
export function generateTypes(routes: RouteSet, modules: readonly ProjectModule[] = []): string {
  const root = expectTable("generateTypes", routes);
  const names = new Map<string, string[]>();
  const helpers = new Map<string, string[]>();
  // Types cannot tell one set from another, so the names of mounted sets join the root's.
  for (const table of withMounted(root)) {
    if (isRoutesPage(table)) continue;
    for (const [name, named] of table.named) append(names, name, signatureOf(table, named));
    for (const [helper, name] of helperNamesOf(table)) append(helpers, helper, name);
  }

  // The compiler works on a type once per name, however many routes share it.
  const aliases = new Declarations();

  const actions = routesByAction(root);
  const actionNames = new Set(Array.from(actions.keys(), (name) => actionKey(name.slice(name.indexOf("#") + 1))));
  const places = findExportedSchemas(modules, (key) => actionNames.has(actionKey(key)));
  const imports = new Map<string, string>();
  const printer = createTypePrinter({
    has: (schema) => places.has(schema),
    typeOf(schema, side, fallback) {
      const { specifier, keys } = places.get(schema) as Place;
      if (!imports.has(specifier)) imports.set(specifier, `module${imports.size + 1}`);
      const path = keys.map((key) => `[${JSON.stringify(key)}]`).join("");
      return aliases.nameOf("Schema", `OwnType<typeof ${imports.get(specifier)}${path}, "${side}", ${fallback}>`);
    },
  });

  const register = [
    ...section("names", names, (signatures) => aliases.nameOf("Values", unionOf(signatures))),
    ...section("helpers", helpers, (railsNames) =>
      aliases.nameOf("Values", unionOf(railsNames.flatMap((name) => names.get(name) ?? []))),
    ),
    ...section("actions", actions, (routes) => aliases.nameOf("Input", actionType(routes, printer))),
  ];
  return [
    "// Written by `turnout types`. Run it again when the routes change.",
    `import type { Query${imports.size > 0 ? ", SchemaValue" : ""} } from "turnout";`,
    ...Array.from(imports, ([specifier, name]) => `import type * as ${name} from ${JSON.stringify(specifier)};`),
    "",
    ...(imports.size > 0 ? [OWN_TYPE] : []),
    ...(aliases.entries().some(([, type]) => type.includes("WithParsed<")) ? [WITH_PARSED] : []),
    ...aliases.entries().map(([alias, type]) => `type ${alias} = ${type};`),
    "",
    'declare module "turnout" {',
    "  interface Register {",
    ...register,
    "  }",
    "}",
    "",
  ].join("\n");
}

function section<Item>(title: string, entries: ReadonlyMap<string, Item>, toType: (item: Item) => string): string[] {
  return [
    `    ${title}: {`,
    ...Array.from(entries, ([key, item]) => `      ${propertyKey(key)}: ${toType(item)};`),
    "    };",
  ];
}

function signatureOf({ settings }: RouteTable, named: Route | DirectHelper): string {
  if (typeof named === "function") return '"direct"';
  const { order, required, globs } = segmentsOf(named);
  const needs = required.filter((name) => isAbsent(presetFor(settings, named, name)));
  const quoted = (list: readonly string[]): string[] => list.map((name) => JSON.stringify(name));
  // A call with only the needed values skips the segments that have a default.
  const orders = needs.length < required.length ? [order, needs] : [order];
  return unionOf(
    orders.map(
      (each) =>
        `{ order: [${quoted(each).join(", ")}]; needs: ${unionOf(quoted(needs))}; globs: ${unionOf(quoted(globs))} }`,
    ),
  );
}
