// Describes thrown errors for the error pages.
import { readFileSync } from "node:fs";
import { isAbsolute, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { attempt, type Fields, show } from "#core";
import type { Excerpt, Problem } from "#tools";

interface Place {
  readonly file: string;
  readonly line: number;
}

const LINES_AROUND = 4;
/** `/app/routes.ts:7` or `file:///app/routes.ts:7`, as a stack frame or a compiler's message has it. */
const PLACE = /(?:^|[( ])((?:file:\/\/\/|\/|[a-z]:\\)[^\n]*?\.[cm]?[jt]sx?):(\d+)/gim;
/** turnout's own folder. Under `npm link` its path has no node_modules to tell it from the user's code. */
const OWN_CODE = join(fileURLToPath(import.meta.url), "../../../..") + sep;

/** An error that a request ran into. */
export function describeThrown(error: object, status: number): Problem {
  const { name, message } = error as Fields;
  const stack = framesOf(error);
  return {
    status,
    title: typeof name === "string" && name !== "" ? name : "Error",
    detail: typeof message === "string" ? message : show(error),
    source: firstExcerpt(placesIn(stack)),
    stack,
  };
}

/** An error that keeps the project from starting. A syntax error or a bad route has its place in the message. */
export function describeFailure(error: Error): Problem {
  const stack = framesOf(error.cause instanceof Error ? error.cause : error);
  return {
    status: 500,
    title: "The app cannot start",
    detail: error.message,
    hint: "It starts again at the next save.",
    source: firstExcerpt([...placesIn(error.message.replace(/^Cannot load .*?: /, "")), ...placesIn(stack)]),
  };
}

/** The lines around the first place that is in the user's own code. */
export function firstExcerpt(places: readonly Place[]): Excerpt | undefined {
  const place = places.find(({ file }) => !file.startsWith(OWN_CODE) && !file.split(sep).includes("node_modules"));
  const text = place && attempt(() => readFileSync(place.file, "utf8"));
  if (!place || text === undefined) return undefined;
  const lines = text
    .trimEnd()
    .split(/\r?\n/)
    .map((code, index) => ({ number: index + 1, code }))
    .filter(({ number }) => Math.abs(number - place.line) <= LINES_AROUND);
  return { ...place, lines };
}

/**
 * The stack without the message. A message may hold request text that looks like a frame, and that must not choose
 * which file is shown. So a stack whose message cannot be found in it, as after a change of `message`, is not used.
 */
function framesOf(error: object): string {
  const { stack, message } = error as Fields;
  if (typeof stack !== "string" || typeof message !== "string") return "";
  const start = stack.indexOf(`${message}\n`);
  if (start < 0) return "";
  const frames = stack.slice(start + message.length).match(/(?<=^ +)at .*/gm) ?? [];
  return frames.map((frame) => frame.replace(/file:\/\/\/.*(?=:\d+:\d+)/, toPath)).join("\n");
}

function placesIn(text: string): Place[] {
  return Array.from(text.matchAll(PLACE), ([, file = "", line]) => ({ file: toPath(file), line: Number(line) }));
}

function toPath(location: string): string {
  return isAbsolute(location) ? location : (attempt(() => fileURLToPath(location)) ?? location);
}
