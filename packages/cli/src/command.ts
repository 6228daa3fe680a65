/** One option of a command. */
export interface Flag {
  readonly help: string;
  readonly short?: string;
  /** What the help calls the option's value, as in `--file <path>`. Without it, the option takes no value. */
  readonly value?: string;
  readonly multiple?: boolean;
}

/** The parsed command line. */
export interface Invocation {
  readonly positionals: readonly string[];
  /** The option's value, or the last one if it was repeated. */
  text(flag: string): string | undefined;
  /** Every value of an option that may repeat. */
  texts(flag: string): readonly string[];
  has(flag: string): boolean;
}

export interface Command {
  readonly summary: string;
  /** The positional arguments, as the help shows them. Without it, the command takes none. */
  readonly operands?: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Resolves to the exit code. */
  run(invocation: Invocation): Promise<number>;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}

export const FILE: Flag = {
  short: "f",
  value: "path",
  help: "The routes file. By default routes.ts in ., src/ or config/",
};
export const JSON_OUTPUT: Flag = { help: "Print JSON" };
export const CONTROLLERS: Flag = {
  value: "folder",
  help: "The controllers. By default controllers/ beside the routes, or in ., src/ or app/",
};
