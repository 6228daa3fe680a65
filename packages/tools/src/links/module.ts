import type { Route, RouteSet } from "#core";
import { camelCase } from "#core/tooling";
import { expectTable } from "../listing.js";
import { collectNamed, type Named, selectNamed } from "./collect.js";
import { type ModuleOptions, ModuleWriter, readRuntime, UNCHECKED } from "./module-writer.js";
import { argumentsType, COMMON_TYPES } from "./print-types.js";

export const LINKS_HEADER = "// Written by `turnout helpers`. Run it again when the routes change.";

/**
 * The text of a module for browsers, with a path helper and a URL helper for each named route. It imports nothing.
 * JavaScript gets its types as JSDoc comments.
 */
export function generateLinks(routes: RouteSet, options: ModuleOptions = {}): string {
  const { language = "ts", only = [], except = [] } = options;
  const runtime = readRuntime("link");
  const runtimeWords = new Set(runtime.match(/\w+/g));
  const writer = new ModuleWriter(options.onWarning);

  function helpersFor(named: Named, route: Route): string[] {
    const { plan, constant, pattern } = writer.printRoute(named, route);
    const type = writer.types.nameOf("Arguments", argumentsType(plan));

    return Object.entries({ Path: "pathTo", Url: "urlTo" }).flatMap(([kind, write]) => {
      const helper = camelCase(named.name) + kind;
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

  const names = selectNamed(collectNamed(expectTable("generateLinks", routes)), only, except);
  const helpers = writer.forEachName(names, "Path", helpersFor);
  return [
    LINKS_HEADER,
    ...UNCHECKED,
    "",
    ...(helpers.length > 0 ? helpers : ["export {};"]),
    "",
    ...[...Object.entries(COMMON_TYPES), ...writer.types.entries()].map(([name, type]) =>
      language === "ts" ? `type ${name} = ${type};` : `/** @typedef {${type}} ${name} */`,
    ),
    "",
    ...writer.printConstants(),
    "",
    runtime,
  ].join("\n");
}
