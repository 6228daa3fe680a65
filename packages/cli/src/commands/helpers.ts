import { generateLinks, LINKS_HEADER } from "#tools";
import type { Command } from "../command.js";
import type { Generator } from "../generated.js";
import { moduleCommand } from "../module-command.js";

export const helpersGenerator: Generator = {
  command: "helpers",
  generate: ({ routes }, path, selection, onWarning) =>
    generateLinks(routes, { language: path.endsWith("ts") ? "ts" : "js", ...selection, onWarning }),
  normalize: (text) => text.replaceAll("\r\n", "\n"),
  namesIn: (text) => text.match(/(?<=^export (?:const |\{ \$))\w+(?=Path\b)/gm) ?? [],
};

export const helpers: Command = moduleCommand({
  summary: "Write a module of path and URL helpers for browsers",
  generator: helpersGenerator,
  defaultName: "links.ts",
  header: LINKS_HEADER,
});
