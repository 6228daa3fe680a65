import type { Route } from "#core";
import {
  type CapturePart,
  FORMAT_GROUP,
  own,
  type Part,
  type TextPart,
  tidySlashes,
  valuePatternFor,
  variantsOf,
} from "#core/tooling";
import type { Listed } from "../listing.js";
import type { Warn } from "./components.js";

type Capture = CapturePart & { readonly owner: Route };

/** One OpenAPI path of a route. `/posts(/:year)` has two: `/posts` and `/posts/{year}`. */
export interface Template {
  /** Such as `/posts/{year}`. */
  readonly path: string;
  readonly captures: readonly Capture[];
  /** The captures' names in `path`. A repeated name gets a number, since OpenAPI needs them unique. */
  readonly names: readonly string[];
}

const MAX_PATHS_PER_ROUTE = 16;

/** The paths of a route, shortest first, without those that the server would read as another of them. */
export function templatesOf({ route, mounts }: Listed, warn: Warn): Template[] {
  const owners = [...mounts.filter(({ ending }) => ending === "segment"), route];
  const parts = owners.flatMap((owner) => withOwner(owner.parts, owner));
  const variants = variantsOf(parts, MAX_PATHS_PER_ROUTE);
  if (variants.some(({ cut }) => cut))
    warn(`its optional groups give more than ${MAX_PATHS_PER_ROUTE} paths, and some are left out`);

  const kept: Template[] = [];
  for (const variant of variants.filter(({ cut }) => !cut)) {
    const template = toTemplate(variant.parts as readonly (TextPart | Capture)[]);
    const winner = kept.find((earlier) => takesPathsOf(earlier, template));
    if (!winner) kept.push(template);
    else if (winner.captures.some((capture, index) => isConstrained(capture) && capture !== template.captures[index]))
      warn(`${template.path} is left out, since only a constraint tells it from ${winner.path}`);
  }
  return kept.reverse();
}

/** The path without its param names. OpenAPI takes `/u/{id}` and `/u/{name}` for the same path. */
export function outlineOfPath(path: string): string {
  return path.replace(/\{\w+\}/g, "{}");
}

function withOwner(parts: readonly Part[], owner: Route): Part[] {
  return parts
    .filter((part) => part !== FORMAT_GROUP)
    .map((part) => (part.type === "group" ? { ...part, parts: withOwner(part.parts, owner) } : { ...part, owner }));
}

function toTemplate(parts: readonly (TextPart | Capture)[]): Template {
  const captures: Capture[] = [];
  const names: string[] = [];
  const pieces = parts.map((part) => {
    if (part.type === "text") return part.text;
    let name = part.name;
    for (let count = names.length + 1; names.includes(name); count++) name = `${part.name}${count}`;
    captures.push(part);
    names.push(name);
    return `{${name}}`;
  });
  return { path: tidySlashes(`/${pieces.join("")}`), captures, names };
}

function isConstrained({ name, owner }: Capture): boolean {
  return own(owner.segments, name) !== undefined;
}

/** Whether `earlier`, which matching prefers, takes the URLs that a client would make from `later`. */
function takesPathsOf(earlier: Template, later: Template): boolean {
  if (outlineOfPath(earlier.path) === outlineOfPath(later.path)) return true;
  const [ours, theirs] = [earlier.path.split("/"), later.path.split("/")];
  if (ours.length !== theirs.length) return false;
  return ours.every((segment, index) => {
    const other = theirs[index] as string;
    if (outlineOfPath(segment) === outlineOfPath(other)) return true;
    const capture = earlier.captures[earlier.names.findIndex((name) => segment === `{${name}}`)];
    if (!capture || (other.includes("{") && isConstrained(capture))) return false;
    return valuePatternFor(capture.owner, capture).fits(other.replace(/\{\w+\}/g, "1"));
  });
}
