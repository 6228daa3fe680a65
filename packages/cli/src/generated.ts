import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Flag, Invocation } from "./command.js";
import { print } from "./output.js";

export const WATCH: Flag = { short: "w", help: "Write it again when a source file changes" };
export const CHECK: Flag = { help: "Write nothing, and exit 1 if the file is out of date" };

interface GeneratedFile {
  readonly path: string;
  readonly text: string;
  /** The command line that writes it. */
  readonly command: string;
  /** Removes differences that do not make the file out of date, such as line endings. */
  normalize(text: string): string;
}

/** Writes a file unless it is up to date. Under `--check`, it throws instead of writing. */
export function writeOrCheck({ path, text, command, normalize }: GeneratedFile, invocation: Invocation): void {
  if (existsSync(path) && normalize(readFileSync(path, "utf8")) === normalize(text)) {
    print(`${path} is up to date.`);
  } else if (invocation.has("check")) {
    throw new Error(`${path} is ${existsSync(path) ? "out of date" : "missing"}. Run: ${command}`);
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    print(`Wrote ${path}`);
  }
}
