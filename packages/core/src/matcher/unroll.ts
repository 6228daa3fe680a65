import { generate } from "../support/generate.js";
import { type Candidate, createCandidate } from "./candidate.js";
import { paramsLiteral } from "./params.js";
import { plainNamesOf } from "./plain.js";
import { DOT, endOfOrdinary, QUESTION_MARK, SLASH } from "./scan.js";
import { childOf, END_ENTRY, NO_ENTRY, OPEN_ENTRY, PARAM_CHILD, type Trie } from "./trie.js";

/** On the GitHub API, this code was quicker up to 110 routes. From 160 on, V8 no longer optimised so large a function. */
const MAX_ENTRIES = 64;
const MAX_CELLS = 4000;

/** From 4 characters on, comparing a slice beats reading them one by one. From 13 on, V8's slices compare slowly. */
const PIECES_OF_A_LABEL = /.{4,12}|./g;

/**
 * A small trie as nested `if` statements, whose branches the processor predicts better than those of a loop. The code
 * gives plain matches only, and `undefined` leaves the URL to the walk.
 */
export function unroll({ cells, entries }: Trie): ((url: string) => Candidate | undefined) | undefined {
  if (entries.length > MAX_ENTRIES || cells.length > MAX_CELLS) return undefined;
  // V8 folds a `const` into optimised code, but not a parameter.
  let constants = "const { createCandidate, endOfOrdinary } = imports;";

  /** A node out of its cells. Where it has no entry, the priority is one past the last. */
  function read(node: number): { label: string; end: number; open: number; param: number; children: number[][] } {
    let header = node;
    while ((cells[header] as number) >= 0) header++;
    const priorityAt = (cell: number): number => (cells[cell] === NO_ENTRY ? entries.length : (cells[cell] as number));
    const children = Array.from({ length: 128 }, (_, code) => [
      code,
      childOf(cells, header, cells[header] as number, code),
    ]);
    return {
      label: String.fromCharCode(...cells.subarray(node, header)),
      end: priorityAt(header + END_ENTRY),
      open: priorityAt(header + OPEN_ENTRY),
      param: cells[header + PARAM_CHILD] as number,
      children: children.filter(([, child]) => child !== 0),
    };
  }

  /** The lowest priority at or below a node. */
  function lowestUnder(node = 0): number {
    if (node === 0) return entries.length;
    const { end, open, param, children } = read(node);
    return Math.min(end, open, lowestUnder(param), ...children.map(([, child]) => lowestUnder(child)));
  }

  /**
   * The code for a node whose label starts `skip` characters after the last param. `bounds` has the code of each
   * param's start and end. `rival` is the lowest priority
   * in the branches that were passed on the way here. Only an entry below it is sure to be the first match.
   */
  function write(node: number, bounds: string[], skip: number, rival: number): string {
    const { label, end, open, param, children } = read(node);
    const count = bounds.length;
    const at = `end${count} + ${skip + label.length}`;
    const limit = Math.min(rival, open);
    let body = `const code = ${at} < length ? url.charCodeAt(${at}) : ${QUESTION_MARK};`;
    if (end < limit) body += `if (code === ${QUESTION_MARK}) return ${answer(end, bounds)};`;
    for (const [code, child = 0] of children) {
      // In /robots.txt, the dot may also start a suffix on /robots. No param starts with a slash.
      const passed = Math.min(limit, code === DOT ? end : limit, code === SLASH ? limit : lowestUnder(param));
      body += `if (code === ${code}) { ${write(child, bounds, skip + label.length + 1, passed)} }`;
    }
    if (param !== 0) {
      const valueEnd = `end${count + 1}`;
      body += `const ${valueEnd} = endOfOrdinary(url, ${at}); if (${valueEnd} === ${at}) return;`;
      body += write(param, [...bounds, `${at}, ${valueEnd}`], 0, limit);
    }
    const tests = Array.from(label.matchAll(PIECES_OF_A_LABEL), ({ 0: piece, index }) => {
      const start = `end${count} + ${skip + index}`;
      return piece.length > 1
        ? `url.slice(${start}, ${start} + ${piece.length}) === ${JSON.stringify(piece)}`
        : `url.charCodeAt(${start}) === ${piece.charCodeAt(0)}`;
    });
    return `if (${[`${at} <= length`, ...tests].join(" && ")}) { ${body} return; }`;
  }

  function answer(priority: number, bounds: string[]): string {
    const entry = entries[priority];
    const names = entry && plainNamesOf(entry);
    if (!names) return "";
    const [route, defaults, action] = [`route${priority}`, `defaults${priority}`, `action${priority}`];
    constants += `const ${route} = entries[${priority}].route, ${defaults} = ${route}.defaults, ${action} = ${route}.action;`;
    const params = paramsLiteral(entry.route.defaults, defaults, names, bounds);
    return `createCandidate(${route}, ${params}, ${priority}, ${action})`;
  }

  const body = write(0, [], 0, entries.length);
  const imports = { createCandidate, endOfOrdinary };
  return generate(`${constants} return (url) => { const { length } = url, end0 = 0; ${body} };`, { entries, imports });
}
