import { stripVTControlCharacters, styleText } from "node:util";
import { shortenPaths } from "#tools";

type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";

export function hasColour(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return hasColour(stream) && text !== "" ? styleText(style, text, { validateStream: false }) : text;
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item), 2));
}

/** One line on standard error. */
export function report(level: "error" | "warning" | "note", message: string): void {
  const label = paint(({ error: "red", warning: "yellow", note: "dim" } as const)[level], `${level}:`, process.stderr);
  const line = stripVTControlCharacters(shortenPaths(message))
    .trim()
    .replace(/\s*\n\s*/g, " ");
  process.stderr.write(`${label} ${line}\n`);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
