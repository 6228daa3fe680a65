import { existsSync, readFileSync } from "node:fs";
import { openapi as describeApi } from "#tools";
import { type Command, FILE } from "../command.js";
import { printJson, report } from "../output.js";
import { loadProject } from "../project.js";

export const openapi: Command = {
  summary: "Print an OpenAPI 3.1 document. What it cannot express goes to standard error",
  flags: {
    title: { value: "text", help: "The API's title. By default the name in package.json" },
    "api-version": { value: "text", help: "The API's version. By default the one in package.json" },
    json: { help: "Print JSON, as it does anyway" },
    file: FILE,
  },
  async run(invocation) {
    const { routes } = await loadProject(invocation);
    const manifest: { name?: string; version?: string } = existsSync("package.json")
      ? JSON.parse(readFileSync("package.json", "utf8").trim())
      : {};
    const title = invocation.text("title") ?? manifest.name;
    const version = invocation.text("api-version") ?? manifest.version;
    printJson(describeApi(routes, { title, version, onWarning: (message) => report("warning", message) }));
    return 0;
  },
};
