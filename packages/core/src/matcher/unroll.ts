import type { Match } from "../route/record.js";
import type { Entry } from "./entry.js";
import { generate, paramsLiteral } from "./generate.js";
import {
  END_RANK,
  FIRST_CHAR,
  LABEL,
  LABEL_LENGTH,
  LOWEST_RANK,
  NO_RANK,
  OPEN_RANK,
  PARAM_CHILD,
  TABLE_SIZE,
} from "./tree.js";
import { childOf, plainEnd } from "./walk.js";

const DOT = ".".charCodeAt(0);
const QUESTION_MARK = "?".charCodeAt(0);

export type Lookup = (url: string) => Match | undefined;

/**
 * On samples of the GitHub API, code took about two thirds of the walk's time up to 110 routes, and four times
 * as long from 160 on, where V8 stops optimising so large a function. These bounds keep well below that.
 */
const MAX_KEYS = 64;
const MAX_CELLS = 4096;
const MAX_CODE_LENGTH = 40_000;

/** From 4 characters on, comparing a slice beats reading them one by one. From 13 on, V8's slices compare slowly. */
const PIECES_OF_A_LABEL = /.{4,12}|./g;

/**
 * A small tree as straight-line code. It is only a shortcut: it answers where no earlier route can be in the
 * way, which is known as it is written, and leaves every other URL to `walk`.
 */
export function unroll(nodes: Int32Array, entries: readonly Entry[], walk: Lookup): Lookup | undefined {
  if (entries.length > MAX_KEYS || nodes.length > MAX_CELLS) return undefined;
  const cell = (index: number): number => nodes[index] as number;
  const constants: string[] = [];

  /** The node's label starts at `base + offset`. `passed` is the lowest rank that the way here passed by. */
  function write(node: number, base: string, offset: number, bounds: readonly string[], passed: number): string {
    const label = String.fromCharCode(...nodes.subarray(node + LABEL, node + LABEL + cell(node + LABEL_LENGTH)));
    const end = offset + label.length;
    const at = `${base} + ${end}`;
    const param = cell(node + PARAM_CHILD);
    const rival = Math.min(passed, cell(node + OPEN_RANK));

    const branches: [code: number, body: string][] = [];
    if (cell(node + END_RANK) < rival) branches.push([QUESTION_MARK, answer(cell(node + END_RANK), bounds)]);
    for (let column = 0; column < cell(node + TABLE_SIZE); column++) {
      const code = cell(node + FIRST_CHAR) + column;
      const child = childOf(nodes, node, code);
      // What a literal takes, a param might take too, and a dot may start the suffix of a route that ends here.
      const rivals = [
        rival,
        param ? cell(param + LOWEST_RANK) : NO_RANK,
        code === DOT ? cell(node + END_RANK) : NO_RANK,
      ];
      if (child !== 0) branches.push([code, write(child, base, end + 1, bounds, Math.min(...rivals))]);
    }
    // A param is only tried where no literal began to fit, so the literals are no rivals of it.
    const name = `end${bounds.length}`;
    const otherwise = param
      ? `const ${name} = plainEnd(url, ${at}); if (${name} > ${at}) { ${write(param, name, 0, [...bounds, `${at}, ${name}`], rival)} }`
      : "";
    const choice = branches.map(([code, body]) => `if (code === ${code}) { ${body} } else `).join("");
    const body = `code = ${at} < length ? url.charCodeAt(${at}) : ${QUESTION_MARK}; ${choice}{ ${otherwise} }`;
    return label === "" ? body : `if (${at} <= length && ${labelTest(label, base, offset)}) { ${body} }`;
  }

  function answer(rank: number, bounds: readonly string[]): string {
    const { isPlain, defaults, params = [] } = entries[rank] as Entry;
    if (!isPlain) return "";
    constants.push(`const { record: record${rank}, defaults: defaults${rank} } = entries[${rank}];`);
    const literal = paramsLiteral(
      Object.keys(defaults),
      `defaults${rank}`,
      params.map(({ name }) => name),
      (index) => bounds[index] as string,
    );
    return `return { route: record${rank}, params: ${literal} };`;
  }

  const body = write(0, "0", 0, [], NO_RANK);
  if (body.length > MAX_CODE_LENGTH) return undefined;
  return generate(
    `${constants.join(" ")} return (url) => { const { length } = url; let code; ${body} return walk(url); };`,
    { entries, plainEnd, walk },
  );
}

function labelTest(label: string, base: string, offset: number): string {
  const tests = Array.from(label.matchAll(PIECES_OF_A_LABEL), ({ 0: piece, index }) => {
    const start = `${base} + ${offset + index}`;
    return piece.length > 1
      ? `url.slice(${start}, ${start} + ${piece.length}) === ${JSON.stringify(piece)}`
      : `url.charCodeAt(${start}) === ${piece.charCodeAt(0)}`;
  });
  return tests.join(" && ");
}
