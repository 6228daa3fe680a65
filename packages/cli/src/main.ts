import { createRequire } from "node:module";
import { didYouMean, own } from "#core/tooling";
import { commandHelp, generalHelp, readArguments } from "./arguments.js";
import { type Command, UsageError } from "./command.js";
import { check } from "./commands/check.js";
import { client } from "./commands/client.js";
import { dev } from "./commands/dev.js";
import { explain } from "./commands/explain.js";
import { generate } from "./commands/generate.js";
import { helpers } from "./commands/helpers.js";
import { openapi } from "./commands/openapi.js";
import { routes } from "./commands/routes.js";
import { serve } from "./commands/serve.js";
import { types } from "./commands/types.js";
import { print, report } from "./output.js";

const COMMANDS: Readonly<Record<string, Command>> = {
  routes,
  explain,
  check,
  types,
  helpers,
  client,
  openapi,
  generate,
  dev,
  serve,
};

/** Runs the command line and exits, even if the user's files have left a timer or a connection open. */
export async function main(args: string[]): Promise<never> {
  // EPIPE means that the reader has seen enough, as in `turnout routes | head`.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  const code = await run(args).catch((error: unknown) => {
    report("error", error instanceof Error ? error.message : String(error));
    return error instanceof UsageError ? 2 : 1;
  });
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write("", flushed))),
  );
  process.exit(code);
}

async function run(args: string[]): Promise<number> {
  if (args.includes("--version") || args[0] === "-v") {
    print((createRequire(import.meta.url)("turnout/package.json") as { version: string }).version);
    return 0;
  }
  const [name, ...rest] = args[0] === "help" ? [...args.slice(1), "--help"] : args;
  if (name === undefined || name === "--help" || name === "-h") {
    print(...generalHelp(COMMANDS));
    return 0;
  }
  const command = own(COMMANDS, name);
  if (!command) {
    const hint = name.startsWith("-") ? " Options go after the command." : didYouMean(name, Object.keys(COMMANDS), 3);
    throw new UsageError(`There is no command "${name}".${hint} See: turnout --help`);
  }
  const invocation = readArguments(name, command, rest);
  if (!invocation.has("help")) return command.run(invocation);
  print(...commandHelp(name, command));
  return 0;
}
