/** One option of a command. An option with a `value` takes one, shown under that name in the help. */
export interface Flag {
  readonly help: string;
  readonly short?: string;
  readonly value?: string;
  readonly multiple?: boolean;
}

/** What the user typed. */
export interface Invocation {
  readonly positionals: readonly string[];
  text(flag: string): string | undefined;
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
