import { looseName } from "#core";
import { candidateFor, normalizePath } from "#core/tooling";
import { expectTable, listRoutes, type Row, shortenPaths, toRow } from "#tools";
import { type Command, FILE, JSON_OUTPUT } from "../command.js";
import { paint, print, printJson } from "../output.js";
import { controllerKey, loadProject } from "../project.js";

export const routes: Command = {
  summary: "List the routes, through mounted route sets",
  flags: {
    grep: {
      short: "g",
      value: "text",
      help: "Only routes whose name, verb, pattern or target has this text, or that fit this path",
    },
    controller: { short: "c", value: "name", help: "Only the routes of this controller" },
    middleware: { short: "m", help: "Also show each route's middleware and Fastify hooks, by name" },
    json: JSON_OUTPUT,
    file: FILE,
  },
  async run(invocation) {
    const project = await loadProject(invocation);
    const text = invocation.text("grep");
    const controller = invocation.text("controller");
    const rows = listRoutes(expectTable("routes", project.routes)).flatMap((listed) => {
      const row = toRow(listed, invocation.has("middleware") ? listed.mounts : undefined);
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

function mentions({ name, verbs, pattern, target, middleware = [] }: Row, text: string): boolean {
  return [name ?? "", verbs.join("|"), pattern, target, ...middleware].some((field) =>
    field.toLowerCase().includes(text.toLowerCase()),
  );
}

function belongsTo({ controller }: Row, wanted: string): boolean {
  return controller !== null && looseName(controller).includes(controllerKey(wanted));
}

function layOut(rows: readonly Row[]): string[] {
  const header = ["Prefix", "Verb", "URI Pattern", "Controller#Action", ...(rows[0]?.middleware ? ["Middleware"] : [])];
  const table = [
    header,
    ...rows.map(({ name, verbs, pattern, target, middleware }) => [
      ...[name ?? "", verbs.join("|"), pattern, target],
      ...(middleware ? [middleware.join(", ") || "-"] : []),
    ]),
  ];
  // The last column is not padded.
  const widths = header
    .slice(0, -1)
    .map((_, column) => table.reduce((width, cells) => Math.max(width, cells[column]?.length ?? 0), 0));
  return table.map((cells, index) => {
    const [name = "", verb = "", ...rest] = cells.map((cell, column) =>
      column === 0 ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0),
    );
    return index === 0
      ? paint("bold", [name, verb, ...rest].join(" "))
      : [paint("cyan", name), paint("green", verb), ...rest].join(" ");
  });
}
