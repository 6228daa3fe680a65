import { parseArgs } from "node:util";
import { toList } from "#core";
import { didYouMean, own } from "#core/tooling";
import { type Command, type Flag, type Invocation, UsageError } from "./command.js";

const HELP: Flag = { short: "h", help: "Show this help" };

export function readArguments(name: string, command: Command, args: string[]): Invocation {
  const flags: Record<string, Flag> = { ...command.flags, help: HELP };
  const options = Object.entries(flags).map(
    ([key, { short, value, multiple = false }]) =>
      [key, { type: value ? "string" : "boolean", multiple, ...(short && { short }) }] as const,
  );
  // In strict mode parseArgs throws messages of several lines, so the options are checked here instead.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = own(flags, token.name);
    const hint =
      didYouMean(
        token.rawName,
        Object.keys(flags).map((key) => `--${key}`),
        2,
      ) || ` See: turnout ${name} --help`;
    if (!flag) throw new UsageError(`${name} has no option ${token.rawName}.${hint}`);
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith("--"));
    if (flag.value && lacksValue)
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} <${flag.value}>`);
    if (!flag.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value. Remove it.`);
  }
  if (positionals.length > 0 && !command.operands) {
    throw new UsageError(`${name} takes no argument "${positionals[0]}". To name the routes file, use --file.`);
  }
  const texts = (flag: string): string[] => toList(values[flag] ?? []).map(String);
  return { positionals, texts, text: (flag) => texts(flag).at(-1), has: (flag) => values[flag] !== undefined };
}

export function commandHelp(name: string, { summary, operands, flags }: Command): string[] {
  const rows = Object.entries({ ...flags, help: HELP }).map(([key, { short, value, help }]): [string, string] => [
    `${short ? `-${short},` : "   "} --${key}${value ? ` <${value}>` : ""}`,
    help,
  ]);
  return [
    `Usage: turnout ${name} ${operands ? `${operands} ` : ""}[options]`,
    "",
    `${summary}.`,
    "",
    "Options:",
    ...columns(rows),
  ];
}

export function generalHelp(commands: Readonly<Record<string, Command>>): string[] {
  return [
    "Usage: turnout <command> [options]",
    "",
    "Commands:",
    ...columns(Object.entries(commands).map(([name, { summary }]) => [name, summary])),
    "",
    "Options:",
    ...columns([
      ["-h, --help", "Show this help, or a command's"],
      ["-v, --version", "Show the version"],
    ]),
  ];
}

function columns(rows: readonly [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
