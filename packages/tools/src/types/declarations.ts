import {
  type DirectHelper,
  helperNamesOf,
  isAbsent,
  presetFor,
  type Route,
  type RouteSet,
  type RouteTable,
  segmentsOf,
  withMounted,
} from "#core";
import { expectTable, isRoutesPage, type Listed, listRoutes } from "../listing.js";
import { actionType } from "./action-type.js";
import { propertyKey, unionOf } from "./schema-type.js";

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
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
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
  // A call with only the needed values skips the segments that have a default.
  const orders = needs.length < required.length ? [order, needs] : [order];
  return unionOf(
    orders.map(
      (each) =>
        `{ order: [${quoted(each).join(", ")}]; needs: ${unionOf(quoted(needs))}; globs: ${unionOf(quoted(globs))} }`,
    ),
  );
}
