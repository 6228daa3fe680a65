import type { LinkPlan } from "#core/tooling";
import { literal } from "./print-plan.js";

/** The types that every signature uses. They repeat `PathValue` and `UrlOptions`, since the module imports nothing. */
export const COMMON_TYPES: Readonly<Record<"Value" | "Options", string>> = {
  Value:
    "string | number | bigint | { toParam(): string | number | bigint } | { readonly id: string | number | bigint }",
  Options: `{ ${[
    "anchor?: Value | null",
    "host?: string",
    "protocol?: string",
    "port?: number | string | false | null",
    "subdomain?: Value | false | null",
    "domain?: string",
    "params?: object",
    "trailingSlash?: boolean",
    "scriptName?: string",
  ]
    .map((field) => `readonly ${field} | undefined; `)
    .join("")}readonly [key: string]: unknown }`,
};

/** One way to give a route its values: some by position, and the rest by name. */
export interface ValueList {
  /** The labelled elements of a tuple type. */
  readonly byPosition: readonly string[];
  readonly byName: readonly NamedValue[];
}

export interface NamedValue {
  readonly name: string;
  readonly isNeeded: boolean;
  /** As a member of an object type. */
  readonly member: string;
}

export function valueListsOf({ order, needs, segments }: LinkPlan): ValueList[] {
  const typeOf = (name: string): string =>
    (segments.some((segment) => segment.name === name && segment.glob) ? "Value | readonly Value[]" : "Value") +
    (needs.includes(name) ? "" : " | null | undefined");
  const toNamed = (name: string): NamedValue => {
    const isNeeded = needs.includes(name);
    return { name, isNeeded, member: `readonly ${literal(name)}${isNeeded ? "" : "?"}: ${typeOf(name)}` };
  };

  return Array.from({ length: order.length + 1 }, (_, count) => {
    // With too few positional values, skip the segments that have a default.
    const given = (count > needs.length ? order : needs).slice(0, count);
    return {
      // The "$" makes a label of any name, such as "class" or "1".
      byPosition: given.map((name) => `$${name}: ${typeOf(name)}`),
      byName: order.filter((name) => !given.includes(name)).map(toNamed),
    };
  });
}

/** `base`, with the values by name as further members. */
export function withNamed(base: string, byName: readonly NamedValue[]): string {
  return byName.length > 0 ? `${base} & { ${byName.map(({ member }) => member).join("; ")} }` : base;
}

/** The union of a helper's argument lists. */
export function argumentsType(plan: LinkPlan): string {
  const lists = valueListsOf(plan).map(({ byPosition, byName }) => {
    const options = `options${byName.some(({ isNeeded }) => isNeeded) ? "" : "?"}: ${withNamed("Options", byName)}`;
    return `[${[...byPosition, options].join(", ")}]`;
  });
  return lists.join(" | ");
}
