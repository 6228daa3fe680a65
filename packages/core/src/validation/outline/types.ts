import type { ScalarKind } from "../scalars.js";

/** The types that a schema expects, without its checks, in the same terms for every library. */
export type Outline =
  | { readonly kind: "any" | "file" }
  /** `accepts` runs the checks of a string, such as a format. It is absent where that would call user code. */
  | { readonly kind: "string"; readonly accepts?: (text: string) => boolean }
  | { readonly kind: ScalarKind; readonly coerces?: boolean }
  | { readonly kind: "literal"; readonly values: readonly unknown[] }
  | { readonly kind: "optional" | "nullable"; readonly inner: Outline }
  | { readonly kind: "union" | "intersection"; readonly members: readonly Outline[] }
  | ListOutline
  | ObjectOutline;

/** Inner outlines are worked out when first needed, since a schema may hold itself. */
export interface ListOutline {
  readonly kind: "list";
  /** The fixed items of a tuple, and what any further item must be. */
  inner(): { readonly items: readonly Outline[]; readonly rest: Outline };
}

export interface ObjectOutline {
  readonly kind: "object";
  /** `rest` is for the keys that it does not name. Without one, they are dropped or refused. */
  inner(): { readonly fields: readonly Field[]; readonly names: ReadonlySet<string>; readonly rest?: Outline };
}

export interface Field {
  readonly name: string;
  readonly outline: Outline;
}

/** Gives the outline of a schema inside another, or `ANY` for `undefined`. */
export type OutlineOf = (schema: unknown) => Outline;

export const ANY: Outline = { kind: "any" };

export function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}

export function list(items: unknown, rest: unknown, of: OutlineOf): Outline {
  return { kind: "list", inner: once(() => ({ items: ((items ?? []) as unknown[]).map(of), rest: of(rest) })) };
}

export function object(entries: () => [name: string, outline: Outline][], rest: () => Outline | undefined): Outline {
  const inner = once(() => {
    const fields = entries().map(([name, outline]) => ({ name, outline }));
    return { fields, names: new Set(fields.map(({ name }) => name)), rest: rest() };
  });
  return { kind: "object", inner };
}

export function record(values: unknown, of: OutlineOf): Outline {
  return object(
    () => [],
    () => of(values),
  );
}

export function instanceOutline(Class: { name: string } | undefined): Outline {
  if (Class === Date) return { kind: "date" };
  return Class?.name === "File" || Class?.name === "Blob" ? { kind: "file" } : ANY;
}
