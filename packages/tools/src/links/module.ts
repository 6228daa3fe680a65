import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { camelCase, preparePlan, type Route, type RouteSet } from "#core";
import { expectTable, prefixOf } from "../listing.js";
import { collectNamed, type Named, piecesOf, selectNamed } from "./collect.js";
import { printPlan, Unprintable } from "./print-plan.js";
import { argumentsType, COMMON_TYPES } from "./print-types.js";

export interface LinksOptions {
  /** JavaScript gets its types as JSDoc comments. */
  readonly language?: "ts" | "js";
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  /** Called for each route that is left out or renamed, and of each constraint that goes unchecked. */
  readonly onWarning?: (message: string) => void;
}

export const LINKS_HEADER = "// Written by `turnout helpers`. Run it again when the routes change.";

/** The text of a module for browsers, with a path helper and a URL helper for each named route. It imports nothing. */
export function generateLinks(routes: RouteSet, options: LinksOptions = {}): string {
  const { language = "ts", only = [], except = [], onWarning = () => {} } = options;
  const runtime = readRuntime();
  const runtimeWords = new Set(runtime.match(/\w+/g));
  const types = new Map<string, string>();
  const constants = new Map<string, string>();
  const nameIn = (known: Map<string, string>, stem: string, source: string): string => {
    known.set(source, known.get(source) ?? `${stem}${known.size + 1}`);
    return known.get(source) as string;
  };

  function helpersFor({ name, mounts, settings }: Named, route: Route): string[] {
    const pieces = piecesOf(mounts, route);
    const plan = preparePlan(settings, route, pieces);
    const source = printPlan(
      plan,
      pieces,
      { name, tldLength: settings.tldLength },
      {
        share: (segment) => nameIn(constants, "segment", segment),
        warn: (message) => onWarning(`The helper for "${name}" ${message}`),
      },
    );
    const constant = nameIn(constants, "route", source);
    const type = nameIn(types, "Arguments", argumentsType(plan));
    const pattern = (prefixOf(mounts).replace(/\/$/, "") + route.record.pattern).replaceAll("*/", "*\\/");

    return Object.entries({ Path: "pathTo", Url: "urlTo" }).flatMap(([kind, write]) => {
      const helper = camelCase(name) + kind;
      // A route named "fill" must not clash with the runtime's fillPath.
      const local = runtimeWords.has(helper) ? `$${helper}` : helper;
      const signature = language === "ts" ? `(...values: ${type}): string` : "(...values)";
      const declaration = `const ${local} = ${signature} => ${write}(${constant}, values);`;
      return [
        `/** \`${pattern}\`${language === "ts" ? "" : ` @type {(...values: ${type}) => string}`} */`,
        local === helper ? `export ${declaration}` : `${declaration}\nexport { ${local} as ${helper} };`,
      ];
    });
  }

  const helpers = selectNamed(collectNamed(expectTable("generateLinks", routes)), only, except).flatMap((named) => {
    const { name, ownName, target, takenBy } = named;
    const leaveOut = (reason: string): never[] => {
      onWarning(`"${name}" is left out: ${reason}.`);
      return [];
    };
    if (typeof target === "function") return leaveOut("it is a direct helper, whose function runs on the server");
    if (takenBy !== undefined) return leaveOut(`"${takenBy}" has the same name in camel case`);
    if (name !== ownName)
      onWarning(`The mounted route "${ownName}" is ${camelCase(name)}Path, since its name is taken.`);
    try {
      return helpersFor(named, target);
    } catch (error) {
      if (error instanceof Unprintable) return leaveOut(error.message);
      throw error;
    }
  });

  const allTypes = [...Object.entries(COMMON_TYPES), ...Array.from(types, ([type, name]) => [name, type])];
  return [
    LINKS_HEADER,
    // The copied runtime has no type annotations. Callers of the helpers are still type-checked.
    "// @ts-nocheck",
    "/* eslint-disable */",
    "",
    ...(helpers.length > 0 ? helpers : ["export {};"]),
    "",
    ...allTypes.map(([name, type]) =>
      language === "ts" ? `type ${name} = ${type};` : `/** @typedef {${type}} ${name} */`,
    ),
    "",
    ...Array.from(constants, ([source, name]) => `const ${name} = ${source};`),
    "",
    runtime,
  ].join("\n");
}

/** The server's own code for writing a link, which the build bundles from core's helpers/browser.ts. */
function readRuntime(): string {
  const file = createRequire(import.meta.url).resolve("#core/link-runtime");
  return readFileSync(file, "utf8").replace(/^export \{.*\};\n?/m, "");
}
