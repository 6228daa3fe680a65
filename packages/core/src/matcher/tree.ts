import type { Key } from "./keys.js";

/**
 * A radix tree in one Int32Array. A key's rank is its place in the order of declaration, and the lowest wins.
 * A node is these fields, then its label (the characters after the one that led here), then a jump
 * table with one cell per character from FIRST_CHAR on. The root is at 0, so 0 also means "no child".
 */
export const LOWEST_RANK = 0;
export const LABEL_LENGTH = 1;
/** The first key that ends here. `nextRank` leads to the others. */
export const END_RANK = 2;
/** The first key that takes whatever follows. */
export const OPEN_RANK = 3;
export const PARAM_CHILD = 4;
export const FIRST_CHAR = 5;
export const TABLE_SIZE = 6;
export const LABEL = 7;

export const NO_RANK = 0x3fffffff;

export interface Tree {
  readonly nodes: Int32Array;
  readonly nextRank: Int32Array;
}

/** A node while the tree grows. */
class Branch {
  label: string;
  children: Branch[] = [];
  param: Branch | undefined;
  endRank = NO_RANK;
  openRank = NO_RANK;

  constructor(label: string) {
    this.label = label;
  }
}

export function buildTree(keys: readonly Key[]): Tree {
  const root = new Branch("");
  const nextRank = new Int32Array(keys.length);
  // From last to first, so that each chain of ranks ascends.
  for (let rank = keys.length - 1; rank >= 0; rank--) {
    const { texts, open } = keys[rank] as Key;
    let branch = root;
    for (const [index, text] of texts.entries()) {
      if (index > 0) branch = branch.param ??= new Branch("");
      branch = descend(branch, text);
    }
    const field = open ? "openRank" : "endRank";
    nextRank[rank] = branch[field];
    branch[field] = rank;
  }
  return { nodes: pack(root), nextRank };
}

function descend(from: Branch, text: string): Branch {
  let branch = from;
  for (let at = 0; at < text.length; at += branch.label.length) {
    const { children } = branch;
    const index = children.findIndex((child) => child.label.charCodeAt(0) === text.charCodeAt(at));
    const child = children[index];
    if (!child) {
      branch = new Branch(text.slice(at));
      children.push(branch);
      continue;
    }
    let shared = 1;
    while (shared < child.label.length && child.label[shared] === text[at + shared]) shared++;
    branch = child;
    if (shared < child.label.length) {
      branch = new Branch(child.label.slice(0, shared));
      branch.children.push(child);
      child.label = child.label.slice(shared);
      children[index] = branch;
    }
  }
  return branch;
}

function pack(root: Branch): Int32Array {
  const cells: number[] = [];
  const links: [parent: number, child: number][] = [];
  const pending: [branch: Branch, parent: number, cell: number][] = [[root, -1, -1]];

  for (let next = pending.pop(); next; next = pending.pop()) {
    const [branch, parent, cell] = next;
    const node = cells.length;
    const codes = branch.children.map((child) => child.label.charCodeAt(0));
    const firstChar = codes.length > 0 ? Math.min(...codes) : 0;
    const tableSize = codes.length > 0 ? Math.max(...codes) - firstChar + 1 : 0;
    const label = branch.label.slice(1);
    const { endRank, openRank } = branch;
    cells.push(Math.min(endRank, openRank), label.length, endRank, openRank, 0, firstChar, tableSize);
    for (let at = 0; at < label.length; at++) cells.push(label.charCodeAt(at));
    const table = cells.length - firstChar;
    for (let left = tableSize; left > 0; left--) cells.push(0);

    if (parent >= 0) {
      cells[cell] = node;
      links.push([parent, node]);
    }
    for (const child of branch.children) pending.push([child, node, table + child.label.charCodeAt(0)]);
    if (branch.param) pending.push([branch.param, node, node + PARAM_CHILD]);
  }

  // Children were written after their parents, so going backwards carries the lowest rank up.
  for (const [parent, child] of links.reverse()) {
    cells[parent + LOWEST_RANK] = Math.min(cells[parent + LOWEST_RANK] as number, cells[child + LOWEST_RANK] as number);
  }
  return Int32Array.from(cells);
}
