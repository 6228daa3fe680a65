import type { Params } from "../pattern/params.js";
import type { DrawnRecord } from "../route/record.js";
import type { Route } from "../route/route.js";
import { generate } from "../support/generate.js";
import type { Entry } from "./entry.js";
import type { Key } from "./keys.js";
import { FIRST_HIT, forkNotes, hitNotes, VALUE_SIZE, valueNotes } from "./notes.js";
import { paramsLiteral } from "./params.js";
import { type Branch, NO_LINK } from "./trie.js";
import { DOT, plainEnd, QUESTION_MARK, SLASH } from "./walk.js";

/** How a match names its route: `recognize` gives the record, and dispatch needs the route itself. */
export interface Forms {
  readonly record: DrawnRecord;
  readonly route: Route;
}

export type Outcome<Form extends keyof Forms> = { route: Forms[Form]; params: Params } | null | undefined;

/**
 * Walks a URL from `start`. Gives `null` where it reaches no key, and the match where the first key that it reaches
 * fits and the path alone decides. Otherwise gives `undefined`, and `candidatesOf` can go on from the notes.
 */
export type QuickMatch<Form extends keyof Forms> = (url: string, start: number) => Outcome<Form>;

/** Takes the arguments of `walkFrom`. */
export type Resume<Form extends keyof Forms> = (
  url: string,
  node: number,
  at: number,
  values: number,
  forks: number,
  hits: number,
) => Outcome<Form>;

/** What the walk would have noted on the way to a node, as code. */
interface Trail {
  readonly values: readonly string[];
  readonly forks: readonly string[];
  readonly hits: readonly string[];
  /** The first rank that the way here passed by. */
  readonly rival: number;
}

/**
 * On samples of the GitHub API, code took about two thirds of the walk's time up to 110 routes, and four times
 * as long from 160 on, where V8 stops optimising so large a function. These bounds keep well below that.
 */
const MAX_KEYS = 64;
const MAX_CODE_LENGTH = 40_000;
const MAX_KEY_LENGTH = 200;

/** From 4 characters on, comparing a slice beats reading them one by one. From 13 on, V8's slices compare slowly. */
const PIECES_OF_A_LABEL = /.{4,12}|./g;

/**
 * The walk of a small tree as straight-line code. It follows plain text only, and answers where no earlier route can
 * be in the way. Anywhere else it hands its notes to `resume`, which goes on from the same node.
 */
export function unroll<Form extends keyof Forms>(
  root: Branch,
  keys: readonly Key[],
  entries: readonly Entry[],
  form: Form,
  resume: Resume<Form>,
): QuickMatch<Form> | undefined {
  if (keys.length > MAX_KEYS || keys.some(({ texts }) => texts.join(":").length > MAX_KEY_LENGTH)) return undefined;
  const constants: string[] = [];

  /** The label of `branch` starts at `base + offset`. */
  function write(branch: Branch, base: string, offset: number, trail: Trail): string {
    const { label, node, param, openLink, endLink } = branch;
    const { values, forks } = trail;
    const end = offset + label.length;
    const at = `${base} + ${end}`;
    const hits = openLink === NO_LINK ? trail.hits : [...trail.hits, `${openLink}`, "0", at, "0"];
    const rival = Math.min(trail.rival, rankOf(openLink));

    const cases = rankOf(endLink) < rival ? [`if (code === ${QUESTION_MARK}) { ${answer(endLink, values)} }`] : [];
    for (const child of branch.children) {
      const passed = child.code === SLASH ? undefined : param;
      const fork = passed ? [`${passed.node}`, at, `${values.length}`] : [];
      const below = { values, hits, forks: [...forks, ...fork], rival: Math.min(rival, firstRank(passed)) };
      const body = write(child, base, end + 1, below);
      // A dot may start the suffix of a key that ends here, which is for the walk to note.
      cases.push(`if (code === ${child.code}) { ${child.code === DOT && endLink !== NO_LINK ? "" : body} }`);
    }
    if (param) {
      const name = `end${values.length}`;
      const value = [at, name, "0"];
      const below = { values: [...values, ...value], forks, hits, rival };
      const body = write(param, name, 0, below);
      cases.push(`{ const ${name} = plainEnd(url, ${at}); if (${name} > ${at}) { ${body} } }`);
    }
    const body = `code = ${at} < length ? url.charCodeAt(${at}) : ${QUESTION_MARK}; ${cases.join(" else ")}`;
    // With no label read, the parent resumes: it may yet meet a trailing slash, or a dot or escape in the value.
    if (label === "") return body;
    const counts = `${values.length}, ${forks.length}, ${FIRST_HIT + trail.hits.length}`;
    const notes =
      store("valueNotes", 0, values) + store("forkNotes", 0, forks) + store("hitNotes", FIRST_HIT, trail.hits);
    const handOver = `${notes} return resume(url, ${node + label.length}, ${at}, ${counts});`;
    return `if (${at} <= length && ${labelTest(label, base, offset)}) { ${body} ${handOver} }`;
  }

  function answer(link: number, values: readonly string[]): string {
    const entry = entries[link] as Entry;
    if (!entry.isFinal || entry.reader()?.plain?.isConstrained !== false) return "";
    constants.push(`const route${link} = entries[${link}].route;`);
    constants.push(`const { record: record${link}, defaults: defaults${link} } = route${link};`);
    const literal = paramsLiteral(
      Object.keys(entry.route.defaults),
      `defaults${link}`,
      keys[link]?.exactParams?.map(({ name }) => name) ?? [],
      (index) => values.slice(index * VALUE_SIZE, index * VALUE_SIZE + 2).join(", "),
    );
    return `return { route: ${form}${link}, params: ${literal} };`;
  }

  const body = write(root, "start", 0, { values: [], forks: [], hits: [], rival: Number.POSITIVE_INFINITY });
  if (body.length > MAX_CODE_LENGTH) return undefined;
  const fromRoot = `return resume(url, 0, start, 0, 0, ${FIRST_HIT});`;
  // The mask tells V8 that no position can overflow.
  const locals = "const start = from & 0x3fffffff, { length } = url; let code;";
  return generate(`${constants.join(" ")} return (url, from) => { ${locals} ${body} ${fromRoot} };`, {
    entries,
    plainEnd,
    resume,
    valueNotes,
    forkNotes,
    hitNotes,
  });
}

function rankOf(link: number): number {
  return link === NO_LINK ? Number.POSITIVE_INFINITY : link;
}

/** The first rank at or below a branch. */
function firstRank(branch: Branch | undefined): number {
  if (!branch) return Number.POSITIVE_INFINITY;
  return Math.min(
    rankOf(branch.endLink),
    rankOf(branch.openLink),
    ...[branch.param, ...branch.children].map(firstRank),
  );
}

function store(notes: string, start: number, cells: readonly string[]): string {
  return cells.map((cell, index) => `${notes}[${start + index}] = ${cell};`).join(" ");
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
