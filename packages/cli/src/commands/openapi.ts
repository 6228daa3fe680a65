import { existsSync, readFileSync } from "node:fs";
import { isPlainObject } from "#core";
import { openapi as describeApi, type OpenApiOptions } from "#tools";
import { type Command, FILE, UsageError } from "../command.js";
import { printJson, report } from "../output.js";
import { loadProject } from "../project.js";

export const openapi: Command = {
  summary: "Print an OpenAPI 3.1 document. What it cannot express goes to standard error",
  flags: {
    title: { value: "text", help: "The API's title. By default the name in package.json" },
    "api-version": { value: "text", help: "The API's version. By default the one in package.json" },
    base: { value: "path", help: "A JSON file with the rest of the document, such as servers and security schemes" },
    json: { help: "Print JSON, as it does anyway" },
    file: FILE,
  },
  async run(invocation) {
    const base = readBase(invocation.text("base"));
    const { routes } = await loadProject(invocation);
    const manifest: { name?: string; version?: string } = existsSync("package.json")
      ? JSON.parse(readFileSync("package.json", "utf8").trim())
      : {};
    const title = invocation.text("title") ?? base.info?.title ?? manifest.name;
    const version = invocation.text("api-version") ?? base.info?.version ?? manifest.version;
    printJson(describeApi(routes, { title, version, base, onWarning: (message) => report("warning", message) }));
    return 0;
  },
};

function readBase(path: string | undefined): NonNullable<OpenApiOptions["base"]> {
  if (path === undefined) return {};
  let problem = "it holds no object";
  try {
    const base: unknown = JSON.parse(readFileSync(path, "utf8").trim());
    if (isPlainObject(base)) return base;
  } catch (error) {
    problem = (error as Error).message;
  }
  throw new UsageError(
    `${path} cannot be the base: ${problem}. Give --base a JSON file with part of an OpenAPI document.`,
  );
}
