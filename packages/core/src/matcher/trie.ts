import type { Key } from "./keys.js";

// A radix tree in one Int32Array. A node is the character codes of its label, then a header, then the cells
// below, counted from the header. The root is at 0, so 0 also means "no child".

/** The first link of the keys that end here. */
export const END_LINK = 1;
/** The first link of the keys that take whatever follows. */
export const OPEN_LINK = 2;
export const PARAM_CHILD = 3;
/** A jump table with one child per character. The header holds its first character and its size. */
export const CHILDREN = 4;

/** A bit of the header: one of the three cells before the table is in use. */
export const HAS_MORE = 1 << 16;

export const NO_LINK = -1;

/** A node while the tree grows. */
export class Branch {
  /** The character that leads here from the parent. It is not part of the label. */
  readonly code: number;
  label: string;
  children: Branch[] = [];
  param: Branch | undefined;
  endLink = NO_LINK;
  openLink = NO_LINK;
  /** Its place in the array. */
  node = 0;

  constructor(code: number, label: string) {
    this.code = code;
    this.label = label;
  }

  /** Keeps the first `length` characters of the label, and moves all else to a new child. */
  split(length: number): void {
    const lower = new Branch(this.label.charCodeAt(length), this.label.slice(length + 1));
    lower.children = this.children;
    lower.param = this.param;
    lower.endLink = this.endLink;
    lower.openLink = this.openLink;
    this.label = this.label.slice(0, length);
    this.children = [lower];
    this.param = undefined;
    this.endLink = this.openLink = NO_LINK;
  }
}

/** Key `i` becomes link `i`. The keys at one node form a chain through `nextLink`, in ascending order. */
export function growTree(keys: readonly Key[]): { root: Branch; nextLink: number[] } {
  const root = new Branch(0, "/");
  const nextLink = keys.map(() => NO_LINK);
  for (let link = keys.length - 1; link >= 0; link--) {
    const { texts, open } = keys[link] as Key;
    let branch = descend(root, texts[0] as string);
    for (let index = 1; index < texts.length; index++) {
      branch.param ??= new Branch(0, texts[index] as string);
      branch = descend(branch.param, texts[index] as string);
    }
    nextLink[link] = open ? branch.openLink : branch.endLink;
    if (open) branch.openLink = link;
    else branch.endLink = link;
  }
  return { root, nextLink };
}

/** The branch at which `text` ends, read from the start of the label of `from`. */
function descend(from: Branch, text: string): Branch {
  let branch = from;
  for (let at = 0; ; at++) {
    let shared = 0;
    while (shared < branch.label.length && branch.label[shared] === text[at + shared]) shared++;
    if (shared < branch.label.length) branch.split(shared);
    at += shared;
    if (at === text.length) return branch;

    const code = text.charCodeAt(at);
    const { children } = branch;
    let index = 0;
    while (index < children.length && (children[index] as Branch).code !== code) index++;
    if (index === children.length) children.push(new Branch(code, text.slice(at + 1)));
    branch = children[index] as Branch;
  }
}

export function packTree(root: Branch): Int32Array {
  // Depth first, so that the nodes on one path lie close together.
  const branches: Branch[] = [];
  const pending = [root];
  let size = 0;
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    branch.node = size;
    size += branch.label.length + CHILDREN + tableSizeOf(headerOf(branch));
    branches.push(branch);
    pending.push(...branch.children);
    if (branch.param) pending.push(branch.param);
  }

  const cells = new Int32Array(size);
  for (const branch of branches) {
    const { node, label } = branch;
    const header = headerOf(branch);
    const at = node + label.length;
    for (let index = 0; index < label.length; index++) cells[node + index] = label.charCodeAt(index);
    cells[at] = header;
    cells[at + END_LINK] = branch.endLink;
    cells[at + OPEN_LINK] = branch.openLink;
    cells[at + PARAM_CHILD] = branch.param?.node ?? 0;
    for (const child of branch.children) cells[at + CHILDREN + child.code - firstCodeOf(header)] = child.node;
  }
  return cells;
}

/** Negative, so that it equals no character and ends the label by itself. Labels are ASCII. */
function headerOf({ children, param, endLink, openLink }: Branch): number {
  let first = 127;
  let last = 0;
  for (const { code } of children) {
    first = Math.min(first, code);
    last = Math.max(last, code);
  }
  const hasMore = param || endLink !== NO_LINK || openLink !== NO_LINK;
  return (-1 << 17) | (hasMore ? HAS_MORE : 0) | (Math.max(last - first + 1, 0) << 8) | first;
}

export const firstCodeOf = (header: number): number => header & 0xff;
export const tableSizeOf = (header: number): number => (header >> 8) & 0xff;
