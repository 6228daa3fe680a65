import type { LinkPlan } from "#core";
import { literal } from "./print-plan.js";

/** The types that every signature uses. They repeat `PathValue` and `UrlOptions`, since the module imports nothing. */
export const COMMON_TYPES: Readonly<Record<string, string>> = {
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

/** The union of a helper's argument lists: any number of values by position, then the rest by name. */
export function argumentsType({ order, needs, segments }: LinkPlan): string {
  const typeOf = (name: string): string =>
    (segments.some((segment) => segment.name === name && segment.glob) ? "Value | readonly Value[]" : "Value") +
    (needs.includes(name) ? "" : " | null | undefined");

  const lists = Array.from({ length: order.length + 1 }, (_, count) => {
    // With too few positional values, skip the segments that have a default.
    const given = (count > needs.length ? order : needs).slice(0, count);
    const left = order.filter((name) => !given.includes(name));
    const fields = left.map((name) => `readonly ${literal(name)}${needs.includes(name) ? "" : "?"}: ${typeOf(name)}`);
    const options = fields.length > 0 ? `Options & { ${fields.join("; ")} }` : "Options";
    // The "$" makes a label of any name, such as "class" or "1".
    const values = given.map((name) => `$${name}: ${typeOf(name)}`);
    const isNeeded = left.some((name) => needs.includes(name));
    return `[${[...values, `options${isNeeded ? "" : "?"}: ${options}`].join(", ")}]`;
  });
  return lists.join(" | ");
}
