import { show } from "#core";
import { formatSource } from "#core/tooling";
import { type Explanation, explain as explainRequest, type Row, shortenPaths } from "#tools";
import { type Command, FILE, JSON_OUTPUT, UsageError } from "../command.js";
import { paint, print, printJson } from "../output.js";
import { loadProject } from "../project.js";

export const explain: Command = {
  summary: "Show which route takes a request, and why others do not. Exits 1 on a miss",
  operands: "[VERB] URL",
  flags: {
    header: {
      short: "H",
      value: "header",
      multiple: true,
      help: 'A request header, such as "host: api.example.com". May repeat',
    },
    ip: { value: "address", help: "The client's address. Default 127.0.0.1" },
    json: JSON_OUTPUT,
    file: FILE,
  },
  async run(invocation) {
    // The verb and the URL may come as one quoted argument: "GET /photos".
    const words = invocation.positionals.flatMap((word) => word.split(/(?<=^[A-Za-z-]+) +/));
    const [method, url] = words.length === 1 ? ["GET", ...words] : words;
    if (
      method === undefined ||
      url === undefined ||
      words.length > 2 ||
      method.includes("/") ||
      (words.length === 1 && /^[A-Z]+$/.test(url))
    ) {
      throw new UsageError("explain needs a verb and a URL, as in: turnout explain GET /photos/1");
    }
    const headers = Object.fromEntries(invocation.texts("header").map(readHeader));
    const { routes } = await loadProject(invocation);
    const explanation = shortenPaths(
      await explainRequest(routes, method, url, { headers, ip: invocation.text("ip") ?? "127.0.0.1" }),
    );
    if (invocation.has("json")) printJson(explanation);
    else print(...layOut(explanation));
    return explanation.match ? 0 : 1;
  },
};

function readHeader(header: string): [string, string] {
  const [, name, value = ""] = /^([\w-]+)\s*:\s*(.*)$/s.exec(header) ?? [];
  if (name === undefined) throw new UsageError(`${show(header)} is no header. Write -H "name: value".`);
  return [name, value.trim()];
}

function routeLine({ name, verbs, pattern, target, source }: Row): string {
  const label = `${verbs.join("|") || "ALL"} ${pattern}  ${target}${name ? `  as ${name}` : ""}`;
  return `  ${label}  ${paint("dim", formatSource(source))}`;
}

function layOut({ method, url, match, refusal, nearMisses, nearest }: Explanation): string[] {
  const request = `${method} ${url}`;
  if (refusal) return [paint("red", `${request} is refused with ${refusal.status}`), `  ${refusal.message}`];
  const lines = match
    ? [
        paint("green", `${request} matches`),
        routeLine(match.route),
        ...Object.entries(match.params).map(([key, value]) => `    ${key}: ${show(value)}`),
      ]
    : [paint("red", `No route matches ${request}`)];
  if (match?.note) lines.push(`  ${paint("yellow", "Note:")} ${match.note}`);
  if (nearMisses.length > 0) {
    lines.push(
      "",
      paint("bold", "Near misses"),
      ...nearMisses.flatMap(({ route, message }) => [routeLine(route), `    ${paint("yellow", message)}`]),
    );
  }
  if (nearest.length > 0) lines.push("", paint("bold", "Nearest routes"), ...nearest.map(routeLine));
  return lines;
}
