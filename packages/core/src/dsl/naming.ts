import { RouteDefinitionError } from "../support/errors.js";
import { show } from "../support/values.js";
import type { Scope } from "./scope.js";

const CANONICAL_ACTIONS = ["index", "create", "new", "show", "update", "destroy"];

/**
 * Whether an action adds nothing to its resource's path or name: `show` is `/photos/:id`, and not `/photos/:id/show`.
 */
export function isCanonical({ level }: Scope, action: string | undefined): boolean {
  return (level === "collection" || level === "member" || level === "new") && CANONICAL_ACTIONS.includes(action ?? "");
}

/** The name that Rails gives a route from its `as`, or else from its path where that is plain words. */
export function composeName(scope: Scope, as: string | undefined, words: string | undefined): string {
  const { resource } = scope;
  if (resource && as === undefined && words === undefined) return "";
  const word = (as ?? (isCanonical(scope, words) ? "" : words) ?? "").replace(/^\/+|\/+$/g, "").replace(/\/+|-/g, "_");
  return namePieces(scope, word).filter(Boolean).join("_");
}

function namePieces({ level, as: prefix, resource }: Scope, word: string): (string | undefined)[] {
  switch (level) {
    case "nested":
      return [prefix, word];
    case "collection":
      return [word, prefix, resource?.collectionName];
    case "new":
      return [word, "new", prefix, resource?.memberName];
    case "member":
      return [word, prefix, resource?.memberName];
    case "root":
      return [prefix, resource?.collectionName, word];
    default:
      return [prefix, resource?.memberName, word];
  }
}

export function checkName(name: string): void {
  if (typeof name === "string" && /^[_a-z]\w*$/i.test(name)) return;
  throw new RouteDefinitionError(
    "bad_name",
    `${show(name)} cannot name a route. Give an "as" of letters, digits and underscores that starts with a letter.`,
  );
}
