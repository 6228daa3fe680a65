import { CLIENT_HEADER, generateClient } from "#tools";
import { isDeclaration } from "#turnout-loader";
import type { Command } from "../command.js";
import type { Generator } from "../generated.js";
import { moduleCommand } from "../module-command.js";

export const clientGenerator: Generator = {
  command: "client",
  generate({ routes }, path, selection, onWarning) {
    // The warnings come with the module that the declaration file is for.
    if (isDeclaration(path)) return generateClient(routes, selection).declarations;
    return generateClient(routes, { language: path.endsWith("ts") ? "ts" : "js", ...selection, onWarning }).module;
  },
  normalize: (text) => text.replaceAll("\r\n", "\n"),
};

export const client: Command = moduleCommand({
  summary: "Write a typed client that calls the routes with fetch",
  generator: clientGenerator,
  defaultName: "client.ts",
  header: CLIENT_HEADER,
  companionsOf: (path) => (path.endsWith("js") ? [path.replace(/\.(m?)js$/, ".d.$1ts")] : []),
});
