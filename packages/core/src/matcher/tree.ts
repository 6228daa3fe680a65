import type { Key } from "./keys.js";

/**
 * A radix tree in one Int32Array. A key's rank is its place in the order of declaration, and the lowest wins.
 * A node is these fields, then its label (the characters after the one that led here), then a jump
 * table with one cell per character from FIRST_CHAR on. The root is at 0, so 0 also means "no child".
 */
/** On a param's node: the first key at or below it. */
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
  readonly children: Branch[] = [];
  firstChar = 0;
  tableSize = 0;
  param: Branch | undefined;
  lowestRank = NO_RANK;
  endRank = NO_RANK;
  openRank = NO_RANK;
  /** Its place in the array. */
  node = 0;

  constructor(label: string) {
    this.label = label;
  }

  adopt(child: Branch): Branch {
    const code = child.label.charCodeAt(0);
    const isFirst = this.children.push(child) === 1;
    const lastChar = isFirst ? code : Math.max(code, this.firstChar + this.tableSize - 1);
    this.firstChar = isFirst ? code : Math.min(code, this.firstChar);
    this.tableSize = lastChar - this.firstChar + 1;
    return child;
  }
}

export function buildTree(keys: readonly Key[]): Tree {
  const root = new Branch("");
  const nextRank = new Int32Array(keys.length);
  // From last to first, so that each chain of ranks ascends, and the key being added is the lowest on its way.
  for (let rank = keys.length - 1; rank >= 0; rank--) {
    const { texts, open } = keys[rank] as Key;
    let branch = root;
    for (let index = 0; index < texts.length; index++) {
      if (index > 0) branch = branch.param ??= new Branch("");
      branch.lowestRank = rank;
      branch = descend(branch, texts[index] as string);
    }
    nextRank[rank] = open ? branch.openRank : branch.endRank;
    if (open) branch.openRank = rank;
    else branch.endRank = rank;
  }
  return { nodes: pack(root), nextRank };
}

function descend(from: Branch, text: string): Branch {
  let branch = from;
  for (let at = 0; at < text.length; at += branch.label.length) {
    const { children } = branch;
    let index = 0;
    while (index < children.length && (children[index] as Branch).label[0] !== text[at]) index++;
    const child = children[index];
    if (!child) return branch.adopt(new Branch(text.slice(at)));

    let shared = 1;
    while (shared < child.label.length && child.label[shared] === text[at + shared]) shared++;
    branch = child;
    if (shared < child.label.length) {
      branch = new Branch(child.label.slice(0, shared));
      child.label = child.label.slice(shared);
      branch.adopt(child);
      children[index] = branch;
    }
  }
  return branch;
}

function pack(root: Branch): Int32Array {
  // Depth first, so that the nodes on one path lie close together.
  const branches: Branch[] = [];
  const pending = [root];
  let size = 0;
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    branch.node = size;
    size += LABEL + Math.max(branch.label.length - 1, 0) + branch.tableSize;
    branches.push(branch);
    pending.push(...branch.children);
    if (branch.param) pending.push(branch.param);
  }

  const nodes = new Int32Array(size);
  for (const branch of branches) {
    const { node, label, firstChar, children } = branch;
    const labelLength = Math.max(label.length - 1, 0);
    nodes[node + LOWEST_RANK] = branch.lowestRank;
    nodes[node + LABEL_LENGTH] = labelLength;
    nodes[node + END_RANK] = branch.endRank;
    nodes[node + OPEN_RANK] = branch.openRank;
    nodes[node + PARAM_CHILD] = branch.param?.node ?? 0;
    nodes[node + FIRST_CHAR] = firstChar;
    nodes[node + TABLE_SIZE] = branch.tableSize;
    for (let at = 0; at < labelLength; at++) nodes[node + LABEL + at] = label.charCodeAt(at + 1);
    for (const child of children)
      nodes[node + LABEL + labelLength + child.label.charCodeAt(0) - firstChar] = child.node;
  }
  return nodes;
}
