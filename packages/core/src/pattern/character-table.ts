import type { AST } from "@eslint-community/regexpp";

const ASCII = 128;
/** A row has a cell for each character, and then one for the alternatives that may end before it. */
const ROW_SIZE = ASCII + 1;
/** Each has one bit of a cell. */
const MAX_ALTERNATIVES = 32;
const MAX_LENGTH = 128;

/** A character that comes from `min` to `max` times. */
interface Run {
  readonly character: AST.Node;
  readonly min: number;
  readonly max: number;
}

/**
 * For each position in a value and each character, which alternatives of a RegExp take it there. That decides
 * `\d+`, `en|de|fr` or a UUID in a fraction of the time of a slice and a test. `undefined` where a position
 * does not tell which part of the RegExp is due.
 */
export function characterTableOf(
  { alternatives }: AST.Pattern,
  charactersOf: (node: AST.Node) => Uint8Array,
): Int32Array | undefined {
  const sequences = alternatives.map(runsOf).filter((runs) => runs !== undefined);
  if (sequences.length < alternatives.length || sequences.length > MAX_ALTERNATIVES) return undefined;
  const longest = Math.max(...sequences.map((runs) => runs.reduce((sum, run) => sum + rowsOf(run), 0)));
  if (longest > MAX_LENGTH) return undefined;

  // The last row stands for all later positions too.
  const table = new Int32Array((longest + 1) * ROW_SIZE);
  const mark = (cell: number, alternative: number): void => {
    table[cell] = (table[cell] as number) | (1 << alternative);
  };
  for (const [alternative, runs] of sequences.entries()) {
    let start = 0;
    for (const { character, min, max } of runs) {
      const takes = charactersOf(character);
      for (let row = start; row < start + max && row <= longest; row++) {
        for (let code = 0; code < ASCII; code++) if (takes[code]) mark(row * ROW_SIZE + code, alternative);
      }
      start += min;
    }
    for (let row = start; row <= longest; row++) mark(row * ROW_SIZE + ASCII, alternative);
  }
  return table;
}

export function fitsTable(table: Int32Array, path: string, start: number, end: number): boolean {
  const lastRow = table.length - ROW_SIZE;
  let fitting = -1;
  let row = 0;
  for (let at = start; at < end && fitting !== 0; at++) {
    const code = path.charCodeAt(at);
    fitting &= code < ASCII ? (table[row + code] as number) : 0;
    if (row < lastRow) row += ROW_SIZE;
  }
  return (fitting & (table[row + ASCII] as number)) !== 0;
}

/** `undefined` unless it is all single characters, of which only the last varies in number. */
function runsOf({ elements }: AST.Alternative): Run[] | undefined {
  const runs = elements.map((node) =>
    node.type === "Quantifier"
      ? { character: node.element, min: node.min, max: node.max }
      : { character: node, min: 1, max: 1 },
  );
  const isPlaced = ({ character, min, max }: Run, index: number): boolean =>
    character.type.startsWith("Character") && (min === max || index === runs.length - 1);
  return runs.every(isPlaced) ? runs : undefined;
}

function rowsOf({ min, max }: Run): number {
  return Number.isFinite(max) ? max : min;
}
