import { contractOf, isSchema, type Route, type RouteSet } from "#core";
import { camelCase, type Schema, zodVersionOf } from "#core/tooling";
import { collectNamed, type Named, selectNamed } from "../links/collect.js";
import { type ModuleOptions, ModuleWriter, readRuntime, UNCHECKED } from "../links/module-writer.js";
import { Code, keyOf, literal } from "../links/print-plan.js";
import { expectTable } from "../listing.js";
import { createTypePrinter } from "../types/schema-type.js";
import { answerKindOf, resultType, successesOf } from "./answers.js";
import { commonTypes } from "./common-types.js";
import { emptyValueFields } from "./empty-values.js";
import { callArgumentsType, optionsType } from "./inputs.js";
import { assignVerbs } from "./verbs.js";

export const CLIENT_HEADER = "// Written by `turnout client`. Run it again when the routes change.";

export interface ClientFiles {
  readonly module: string;
  /** The text of the .d.ts file beside a JavaScript module. */
  readonly declarations: string;
}

/** A module that imports nothing, and whose `createClient` has a typed call for each verb of each named route. */
export function generateClient(routes: RouteSet, options: ModuleOptions = {}): ClientFiles {
  const { language = "ts", only = [], except = [] } = options;
  const root = expectTable("generateClient", routes);
  const all = collectNamed(root);
  const names = selectNamed(all, only, except);
  const { verbsOf, leftOut } = assignVerbs(root, all);
  const writer = new ModuleWriter(options.onWarning);
  for (const { subject, reason, owner } of leftOut)
    if (owner ? names.includes(owner) : only.length === 0) writer.leaveOut(subject, reason);

  const printer = createTypePrinter();
  const inputOf = (schema: Schema): string => writer.types.nameOf("Input", printer.typeOf(schema, "input"));
  const outputOf = (schema: Schema): string => {
    const type = printer.typeOf(schema, "output");
    return writer.types.nameOf("Data", /\b(?:Date|bigint|File)\b/.test(type) ? `Arrived<${type}>` : type);
  };

  function printCall(named: Named, verb: string, route: Route): { member: string; endpoint: [string, object] } {
    const { plan, constant, pattern } = writer.printRoute(named, route);
    const contract = contractOf(route, named.mounts);
    for (const schema of [
      contract.request.query,
      contract.request.body,
      ...Object.values(contract.responses?.schemas ?? {}),
    ])
      warnIfUntyped(schema, writer.warn);
    const values = writer.types.nameOf("Arguments", callArgumentsType(plan));
    const callOptions = writer.types.nameOf("Options", optionsType(contract, verb, inputOf));
    const result = writer.types.nameOf("Result", resultType(contract, verb, outputOf));
    const kinds = Array.from(successesOf(contract, verb), ([key, schema]) => [key, answerKindOf(schema)]);
    const successes = kinds.length > 0 ? Object.fromEntries(kinds) : undefined;
    const key = verb.toLowerCase();
    return {
      member: `    /** \`${pattern}\` */\n    ${memberKey(key)}: (...args: ${values}<${callOptions}>) => Promise<${result}>;`,
      endpoint: [key, { plan: new Code(constant), successes, ...emptyValueFields(contract) }],
    };
  }

  const table: string[] = [];
  const members = writer.forEachName(names, "", (named) => {
    const calls = Array.from(verbsOf.get(named) ?? [], ([verb, route]) => printCall(named, verb, route));
    if (calls.length === 0) return [];
    const name = camelCase(named.name);
    table.push(`  ${keyOf(name)}: ${literal(Object.fromEntries(calls.map(({ endpoint }) => endpoint)))},`);
    return [`  ${memberKey(name)}: {`, ...calls.map(({ member }) => member), "  };"];
  });

  const types = [
    "export interface Client {",
    ...members,
    "}",
    "",
    commonTypes(),
    "",
    ...writer.types.entries().map(([name, type]) => `type ${name}${/^Arguments/.test(name) ? "<O>" : ""} = ${type};`),
    "",
  ];
  const code = [...writer.printConstants(), "", "const endpoints = {", ...table, "};", "", readRuntime("client")];
  const summary = "/** Each call is `client.<helper name>.<verb>(...values, options)`. */";
  const signature = "function createClient(options?: ClientOptions): Client";
  const isTyped = language === "ts";
  const body = "{\n  return buildClient(endpoints, options);\n}";
  const createClient = `export ${isTyped ? signature : "function createClient(options)"} ${body}`;
  return {
    module: [CLIENT_HEADER, ...UNCHECKED, "", summary, createClient, "", ...(isTyped ? types : []), ...code].join("\n"),
    // Without `export {}`, a declaration file exports all of its types.
    declarations: [CLIENT_HEADER, "", summary, `export declare ${signature};`, "", ...types, "export {};\n"].join("\n"),
  };
}

function warnIfUntyped(schema: Schema | null | undefined, warn: (message: string) => void): void {
  if (!isSchema(schema) || zodVersionOf(schema) || "jsonSchema" in schema["~standard"]) return;
  const { vendor } = schema["~standard"];
  const fix =
    vendor === "valibot" ? "Wrap them in toStandardJsonSchema() from @valibot/to-json-schema" : "Give them one";
  warn(`Some ${vendor} schemas have no Standard JSON Schema, so the client types their values as unknown. ${fix}.`);
}

function memberKey(name: string): string {
  return `readonly ${/^[a-z_]\w*$/i.test(name) ? name : literal(name)}`;
}
