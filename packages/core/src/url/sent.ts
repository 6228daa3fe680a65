// A parsed form is plain data, which cannot show all that the client sent: whether a list was written `a[0]` or
// `a[]`, where an empty file input stood, or what type a part declared. The parser notes those facts beside each
// object and list, and conversion for a schema reads them.

/** The other ways to read a part of a multipart body that declared its type. A schema picks one. */
export interface TypedPart {
  /** For a part whose plain value is a string. */
  readonly file: (() => File) | undefined;
  /** For a JSON type. */
  readonly json: (() => unknown) | undefined;
}

/** A field that says more than its plain value. */
export class SentValue {
  constructor(
    /** What stands for it in the parsed form, where `undefined` is left out. */
    readonly plain: unknown,
    /** Without a part, the field is blank. */
    readonly part?: TypedPart,
    /** For an object or a list that holds nothing but empty file inputs: that object or list. */
    readonly container?: object,
  ) {}
}

export function plainOf(value: unknown): unknown {
  return value instanceof SentValue ? value.plain : value;
}

export const EMPTY_FILE_INPUT: SentValue = new SentValue(undefined);

const indexedLists = new WeakSet<object>();
const sentValues = new WeakMap<object, Map<string, SentValue>>();

export function noteIndexed(list: unknown[]): void {
  indexedLists.add(list);
}

/** Whether the client wrote each index, as in `qty[0]=5`, so that the list may as well be an object. */
export function isIndexed(value: unknown): value is unknown[] {
  return Array.isArray(value) && indexedLists.has(value);
}

/** For a list, `key` is the position among all that was sent, including what is left out. */
export function noteSent(container: object, key: string, sent: SentValue): void {
  sentValues.set(container, (sentValues.get(container) ?? new Map()).set(key, sent));
}

/** The noted fields of an object or an indexed list, except those that middleware has changed since. */
export function sentFieldsOf(container: object): ReadonlyMap<string, SentValue> | undefined {
  const noted = sentValues.get(container);
  return noted && new Map([...noted].filter(([key, { plain }]) => Reflect.get(container, key) === plain));
}

/** The items of a list, with a `SentValue` in the place of each noted one. */
export function sentItemsOf(list: readonly unknown[]): readonly unknown[] {
  const noted = sentValues.get(list);
  if (!noted) return list;
  const items: unknown[] = [];
  for (let at = 0; at < list.length || noted.has(String(items.length)); ) {
    const sent = noted.get(String(items.length));
    if (sent && sent.plain === undefined) items.push(sent);
    else {
      items.push(sent && sent.plain === list[at] ? sent : list[at]);
      at++;
    }
  }
  return items;
}
