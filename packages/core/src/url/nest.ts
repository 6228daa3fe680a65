import { HttpError } from "../support/errors.js";
import { EMPTY_FILE_INPUT, noteIndexed, noteSent, plainOf, SentValue } from "./sent.js";

/** The default for `limits.fields`. */
export const MAX_FIELDS = 1000;
export const MAX_DEPTH = 32;

const INDEX = /^(?:0|[1-9]\d{0,8})$/;
/** The key that `[]` gives. */
const APPEND = "";

/** A list or an object under construction. Which of the two it is can only be decided after the last field. */
class Branch {
  readonly children = new Map<string, unknown>();
  /** Whether any key is not an index. */
  hasNames = false;
  /** Whether the list comes from one name used for both a value and an object: `a=1&a[b]=2`. */
  isMixed = false;
  /** The item that `[]` added last. */
  last: unknown;
  #nextIndex = 0;

  set<Child>(key: string, child: Child): Child {
    this.hasNames ||= !INDEX.test(key);
    this.children.set(key, child);
    return child;
  }

  append<Child>(child: Child): Child {
    while (this.children.has(String(this.#nextIndex))) this.#nextIndex++;
    this.children.set(String(this.#nextIndex), child);
    this.last = child;
    return child;
  }
}

/** Nests decoded fields by Rails' bracket rules. A value that is not a string, such as a file, is never looked into. */
export function nestFields(fields: Iterable<readonly [name: string, value: unknown]>): Record<string, unknown> {
  const root = new Branch();
  for (const [name, value] of fields) if (name !== "") insert(root, keysOf(name), value);
  return toObject(root, childrenOf(root));
}

/** `a[b][]` gives `a`, `b` and `APPEND`. Brackets inside a key are part of it, and text between keys is ignored. */
function keysOf(name: string): string[] {
  let open = name.indexOf("[");
  if (open < 0) return [name];
  const keys = open > 0 ? [name.slice(0, open)] : [];
  for (let depth = 1; open >= 0; depth++) {
    if (depth > MAX_DEPTH) throw badQuery("too_deep", `nests deeper than ${MAX_DEPTH} levels. Flatten it.`);
    const close = closingBracket(name, open);
    if (close < 0) return [...keys, name.slice(open)];
    keys.push(name.slice(open + 1, close));
    open = name.indexOf("[", close);
  }
  return keys;
}

function closingBracket(name: string, open: number): number {
  for (let at = open, level = 0; at < name.length; at++) {
    if (name[at] === "[") level++;
    else if (name[at] === "]" && --level === 0) return at;
  }
  return -1;
}

function insert(root: Branch, keys: readonly string[], value: unknown): void {
  let branch = root;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at] as string;
    if (key === "__proto__") return;
    if (at === keys.length - 1) addValue(branch, key, value);
    else branch = key === APPEND ? itemFor(branch, keys, at + 1) : childFor(branch, key, keys, at + 1);
  }
}

/** A repeated name makes a list. */
function addValue(branch: Branch, key: string, value: unknown): void {
  const taken = branch.children.get(key);
  if (key === APPEND || (taken !== undefined && branch.last !== undefined && INDEX.test(key))) branch.append(value);
  else if (taken === undefined || taken === EMPTY_FILE_INPUT) branch.set(key, value);
  else if (value === EMPTY_FILE_INPUT) return;
  else if (taken instanceof Branch && !taken.hasNames) taken.append(value);
  else branch.set(key, listOf(taken)).append(value);
}

function childFor(branch: Branch, key: string, keys: readonly string[], next: number): Branch {
  const taken = branch.children.get(key);
  if (taken === undefined || taken === EMPTY_FILE_INPUT) return branch.set(key, new Branch());
  const child = taken instanceof Branch ? taken : branch.set(key, listOf(taken));
  if (child === taken && !child.isMixed) return child;
  if (keys[next] === APPEND || INDEX.test(keys[next] as string)) return child;
  child.isMixed = true;
  return itemFor(child, keys, next);
}

function listOf(first: unknown): Branch {
  const list = new Branch();
  list.isMixed = first instanceof Branch;
  list.append(first);
  return list;
}

/** `rows[][sku]` goes into the list's last item, unless that has a `sku` already: then it starts the next item. */
function itemFor(list: Branch, keys: readonly string[], next: number): Branch {
  const { last } = list;
  const continues = last instanceof Branch && last.last === undefined && keys[next] !== APPEND;
  return continues && hasRoom(last, keys, next) ? last : list.append(new Branch());
}

/** Whether the item has no value yet under these keys. */
function hasRoom(item: Branch, keys: readonly string[], from: number): boolean {
  let node: unknown = item;
  for (let at = from; at < keys.length && node instanceof Branch; at++) {
    if (keys[at] === APPEND) return true;
    node = node.children.get(keys[at] as string);
  }
  return node === undefined;
}

/** A finished child of a branch. Its value is a `SentValue` if the plain value does not say all. */
type Child = readonly [key: string, value: unknown];

function childrenOf(branch: Branch): Child[] {
  return Array.from(branch.children, ([key, child]) => [key, child instanceof Branch ? toValue(child) : child]);
}

/** Indexes from 0 with no gap make a list. Any others stay keys, as in `qty[17]=2`. */
function toValue(branch: Branch): unknown {
  const children = childrenOf(branch);
  const present = children.filter(([, value]) => plainOf(value) !== undefined);
  const isAppended = branch.last !== undefined;
  const counted = isAppended ? children : present;
  const isList = !branch.hasNames && counted.length > 0 && counted.every(([key]) => Number(key) < counted.length);
  const value = isList ? toList(children, isAppended) : toObject(branch, children);
  return present.length > 0 || children.length === 0 ? value : new SentValue(undefined, undefined, value);
}

function toList(children: Child[], isAppended: boolean): unknown[] {
  const list: unknown[] = [];
  if (!isAppended) noteIndexed(list);
  children.sort(([first], [second]) => Number(first) - Number(second));
  const last = children.findLastIndex(([, value]) => plainOf(value) !== undefined);
  for (const [position, [key, child]] of children.entries()) {
    // A row of nothing but empty file inputs stays, or the rows after it would move up.
    const value = child instanceof SentValue && position < last ? (child.container ?? child) : child;
    if (value instanceof SentValue) noteSent(list, key, value);
    if (plainOf(value) !== undefined) list.push(plainOf(value));
  }
  return list;
}

/** An index so large that V8 stores the object's numeric keys in a hash table. */
const FAR_INDEX = 2 ** 30;

function toObject(branch: Branch, children: readonly Child[]): Record<string, unknown> {
  const fields: Record<string, unknown> = Object.create(null);
  const inner = branch.children.get("constructor");
  let isSparse = false;
  for (const [key, value] of children) {
    // A careless deep merge would follow this to Object.prototype.
    if (key === "constructor" && inner instanceof Branch && inner.children.has("prototype")) continue;
    if (!isSparse && INDEX.test(key)) {
      // For the key 999, V8 would allocate a 12 KB array. Setting a huge index once makes it use a hash table instead.
      // The client may have sent that very key, which has the same effect and must stay.
      if (!(FAR_INDEX in fields)) {
        fields[FAR_INDEX] = undefined;
        delete fields[FAR_INDEX];
      }
      isSparse = true;
    }
    if (value instanceof SentValue) noteSent(fields, key, value);
    if (plainOf(value) !== undefined) fields[key] = plainOf(value);
  }
  return fields;
}

export function tooManyFields(limit: number): HttpError {
  return badQuery("too_many_fields", `has more than ${limit} fields. Send fewer, or raise limits.fields on the route.`);
}

export function badQuery(code: string, problem: string): HttpError {
  return new HttpError(400, `The query or form ${problem}`, { code });
}
