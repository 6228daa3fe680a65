import { capturesOf } from "../pattern/parse.js";
import type { Route } from "../route/route.js";
import { Entry } from "./entry.js";
import { indexByHostname, namesHostnames } from "./hostnames.js";
import { type Key, keysOf } from "./keys.js";
import { type PlainRows, plainRowsOf } from "./plain.js";

/** A radix trie of the routes that one verb can reach. */
export interface Trie {
  /**
   * All nodes in one array, which keeps a large table in the processor's cache. A node is the character codes of its
   * label, then a header, then the cells named below. The root is at 0, so 0 also means "no child".
   */
  readonly cells: Int32Array;
  /** By priority, which is the order of declaration. */
  readonly entries: readonly Entry[];
  readonly plainRows: PlainRows;
  /** Room for the capture offsets of the longest pattern. Lookups share it, since no user code runs during one. */
  readonly offsets: Int32Array;
  readonly tldLength: number;
}

// The cells of a node, counted from its header.
/** The first entry whose key ends here, as `/users` does. */
export const END_ENTRY = 1;
/** The first entry whose key takes whatever follows, as that of `/files/*path` does. */
export const OPEN_ENTRY = 2;
export const PARAM_CHILD = 3;
/** A jump table with one child per character. The header holds its first character and its size. */
const CHILDREN = 4;

/** A flag in the header: one of the three cells before the jump table is in use. */
export const HAS_MORE = 1 << 16;

export const NO_ENTRY = -1;

/** A node while the trie is being built. */
interface Node {
  /** The character that leads here from the parent. It is not part of the label. */
  readonly code: number;
  label: string;
  children: Node[];
  param: Node | undefined;
  end: Entry | undefined;
  open: Entry | undefined;
  /** Its place in `cells`. */
  position: number;
}

export function buildTrie(routes: readonly Route[], tldLength: number): Trie {
  const root = createNode(0, "/");
  const entries: Entry[] = [];
  let mostCaptures = 0;
  for (const route of routes) {
    mostCaptures = Math.max(mostCaptures, capturesOf(route.parts).length);
    for (const [index, key] of keysOf(route).entries()) {
      const entry = new Entry(route, index, entries.length);
      entries.push(entry);
      insert(root, key, entry);
    }
  }
  for (const entry of entries) {
    // Checking one route's hostname costs no more than the index would.
    const named = entry.sameKey?.filter(({ route }) => namesHostnames(route));
    if (named && named.length > 1) entry.byHostname = indexByHostname(entry.sameKey as Entry[]);
  }
  return {
    cells: pack(root),
    entries,
    plainRows: plainRowsOf(entries),
    offsets: new Int32Array(2 * mostCaptures),
    tldLength,
  };
}

/** The child that the character `code` leads to, or 0. `header` is the cell at `at`. */
export function childOf(cells: Int32Array, at: number, header: number, code: number): number {
  const column = code - firstCodeOf(header);
  return column >= 0 && column < tableSizeOf(header) ? (cells[at + CHILDREN + column] as number) : 0;
}

function createNode(code: number, label: string): Node {
  return { code, label, children: [], param: undefined, end: undefined, open: undefined, position: 0 };
}

function insert(root: Node, { texts, open }: Key, entry: Entry): void {
  let node = descend(root, texts[0] as string);
  for (const text of texts.slice(1)) {
    node.param ??= createNode(0, text);
    node = descend(node.param, text);
  }
  const first = node[open ? "open" : "end"];
  if (!first) node[open ? "open" : "end"] = entry;
  else if (!first.sameKey?.push(entry)) first.sameKey = [first, entry];
}

/** The node at which `text` ends, read from the start of the label of `from`. It is added if need be. */
function descend(from: Node, text: string): Node {
  let node = from;
  for (let at = 0; ; at++) {
    const { label } = node;
    let shared = 0;
    while (shared < label.length && label[shared] === text[at + shared]) shared++;
    if (shared < label.length) {
      const lower = { ...node, code: label.charCodeAt(shared), label: label.slice(shared + 1) };
      Object.assign(node, createNode(node.code, label.slice(0, shared))).children.push(lower);
    }
    at += shared;
    if (at === text.length) return node;

    const code = text.charCodeAt(at);
    let child = node.children.find((each) => each.code === code);
    if (!child) {
      child = createNode(code, text.slice(at + 1));
      node.children.push(child);
    }
    node = child;
  }
}

function pack(root: Node): Int32Array {
  // Depth first, so that the nodes on one path lie close together.
  const nodes: Node[] = [];
  const pending = [root];
  let size = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    node.position = size;
    size += node.label.length + CHILDREN + tableSizeOf(headerOf(node));
    nodes.push(node);
    pending.push(...node.children);
    if (node.param) pending.push(node.param);
  }

  const cells = new Int32Array(size);
  for (const node of nodes) {
    const { position, label } = node;
    const header = headerOf(node);
    const at = position + label.length;
    for (let index = 0; index < label.length; index++) cells[position + index] = label.charCodeAt(index);
    cells[at] = header;
    cells[at + END_ENTRY] = node.end?.priority ?? NO_ENTRY;
    cells[at + OPEN_ENTRY] = node.open?.priority ?? NO_ENTRY;
    cells[at + PARAM_CHILD] = node.param?.position ?? 0;
    for (const child of node.children) cells[at + CHILDREN + child.code - firstCodeOf(header)] = child.position;
  }
  return cells;
}

/** A header is negative, so it equals no character and ends the comparison of a label by itself. Labels are ASCII. */
function headerOf({ children, param, end, open }: Node): number {
  let first = 127;
  let last = 0;
  for (const { code } of children) {
    first = Math.min(first, code);
    last = Math.max(last, code);
  }
  return (-1 << 17) | (param || end || open ? HAS_MORE : 0) | (Math.max(last - first + 1, 0) << 8) | first;
}

const firstCodeOf = (header: number): number => header & 0xff;
const tableSizeOf = (header: number): number => (header >> 8) & 0xff;
