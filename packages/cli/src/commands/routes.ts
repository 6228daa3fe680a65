import { candidateFor, looseName, normalizePath } from "#core";
import { expectTable, listRoutes, type Row, shortenPaths, toRow } from "#tools";
import { type Command, FILE, JSON_OUTPUT } from "../command.js";
import { paint, print, printJson } from "../output.js";
import { loadProject } from "../project.js";

export const routes: Command = {
  summary: "List the routes, through mounted route sets",
  flags: {
    grep: {
      short: "g",
      value: "text",
      help: "Only routes whose name, verb, pattern or target has this text, or that fit this path",
    },
    controller: { short: "c", value: "name", help: "Only the routes of this controller" },
    json: JSON_OUTPUT,
    file: FILE,
  },
  async run(invocation) {
    const project = await loadProject(invocation);
    const text = invocation.text("grep");
    const controller = invocation.text("controller");
    const rows = listRoutes(expectTable("routes", project.routes)).flatMap((listed) => {
      const row = toRow(listed);
      const fitsPath =
        text?.startsWith("/") && listed.mounts.length === 0 && candidateFor(listed.route, normalizePath(text), text);
      const isWanted =
        (text === undefined || mentions(row, text) || fitsPath) &&
        (controller === undefined || belongsTo(row, controller));
      return isWanted ? row : [];
    });
    if (invocation.has("json")) printJson(shortenPaths(rows));
    else if (rows.length > 0) print(...layOut(rows));
    else print(project.routes.table.length > 0 ? "No route fits the filter." : "There are no routes yet.");
    return 0;
  },
};

function mentions({ name, verbs, pattern, target }: Row, text: string): boolean {
  return [name ?? "", verbs.join("|"), pattern, target].some((field) =>
    field.toLowerCase().includes(text.toLowerCase()),
  );
}

/** Takes `photos`, `Photos`, `PhotosController` and `Admin::Photos` alike. */
function belongsTo({ controller }: Row, wanted: string): boolean {
  return (
    controller !== null &&
    looseName(controller).includes(looseName(wanted.replaceAll("::", "/")).replace(/controller$/, ""))
  );
}

function layOut(rows: readonly Row[]): string[] {
  const table = [
    ["Prefix", "Verb", "URI Pattern", "Controller#Action"],
    ...rows.map((row) => [row.name ?? "", row.verbs.join("|"), row.pattern, row.target]),
  ];
  const [nameWidth = 0, verbWidth = 0, patternWidth = 0] = [0, 1, 2].map((column) =>
    table.reduce((width, cells) => Math.max(width, cells[column]?.length ?? 0), 0),
  );
  return table.map(([name = "", verb = "", pattern = "", target = ""], index) => {
    const cells = [name.padStart(nameWidth), verb.padEnd(verbWidth), pattern.padEnd(patternWidth), target] as const;
    return index === 0
      ? paint("bold", cells.join(" "))
      : [paint("cyan", cells[0]), paint("green", cells[1]), cells[2], cells[3]].join(" ");
  });
}
