import { type Loader, transformSync } from "esbuild";
import { attempt } from "#core";

/** Not valid anywhere in code, but harmless in a comment, a string or a RegExp. */
const PROBE = " \\ ";

/**
 * The text of a module. esbuild parses every kind of controller file but gives no syntax tree, so questions about the
 * code are answered by whether a variant of it parses.
 */
export class Source {
  readonly text: string;
  readonly isTypeScript: boolean;
  readonly #loader: Loader;

  constructor(file: string, text: string) {
    this.text = text;
    this.isTypeScript = /tsx?$/.test(file);
    this.#loader = this.isTypeScript ? (file.endsWith("x") ? "tsx" : "ts") : "js";
  }

  parses(code: string): boolean {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    const options = { loader: this.#loader, logLevel: "silent", tsconfigRaw } as const;
    return attempt(() => transformSync(code, options)) !== undefined;
  }

  /** The first match of a global `pattern` that is code, and not inside a comment or a string. */
  find(pattern: RegExp): RegExpExecArray | undefined {
    return [...this.text.matchAll(pattern)].find(({ index }) => !this.parses(insert(this.text, index, PROBE)));
  }

  /** The braces of the object literal or the class that starts at `start`, where there is one. */
  bracesAt(start: number): { readonly open: number; readonly close: number } | undefined {
    const indexesOf = (sign: RegExp): number[] =>
      Array.from(this.text.slice(start).matchAll(sign), ({ index }) => start + index);
    const isWhole = (end: number, rest: string): boolean => this.parses(`(${this.text.slice(start, end + 1)}${rest})`);
    const open = indexesOf(/\{/g).find((index) => isWhole(index, "}"));
    const close = open === undefined ? undefined : indexesOf(/\}/g).find((index) => index > open && isWhole(index, ""));
    return open === undefined || close === undefined ? undefined : { open, close };
  }

  /** Whether the class or object literal from `start` to `close` declares `name`, if only as a type: `show?: Action`. */
  declaresMember(start: number, close: number, name: string): boolean {
    const body = this.text.slice(start, close);
    const key = new RegExp(`(?<![\\w$#]|\\bstatic\\s+)(["']?)${name.replace(/\W/g, "\\$&")}\\1(?![\\w$])`, "g");
    // The name is a key of this body if a method, or a class's field, could stand in its place and end the body.
    const endings = body.startsWith("{") ? ["x() {}"] : ["x() {}", "x: 0"];
    return [...body.matchAll(key)].some(({ index }) =>
      endings.some((ending) => this.parses(`(${body.slice(0, index)}${ending}})`)),
    );
  }

  /** Whether the word stands anywhere, so that declaring it might clash with a name or hide a global. */
  mentions(word: string): boolean {
    return this.text.split(/[^\w$]+/).includes(word);
  }
}

export function insert(text: string, index: number, addition: string): string {
  return text.slice(0, index) + addition + text.slice(index);
}
