import { RouteDefinitionError } from "../support/errors.js";
import { own } from "../support/values.js";
import type { DeclaredOptions } from "./options.js";
import type { Resource } from "./resource.js";
import { deriveScope, joinNames, type Scope, withPath } from "./scope.js";

export type Section = "member" | "collection" | "new" | "nested";

function isInResource({ level }: Scope): boolean {
  return level === "resource" || level === "resources";
}

/** The scope of a `member`, `collection`, `new` or `nested` block. */
export function sectionScope(scope: Scope, section: Section): Scope {
  const { resource } = scope;
  if (!resource || !isInResource(scope)) {
    throw new RouteDefinitionError(
      "outside_resource",
      `"${section}" only works directly inside resources() or resource(). Move it into that block.`,
    );
  }
  const here: Scope = { ...scope, level: section };
  const flattened =
    scope.shallow && !resource.singleton ? { ...here, as: scope.shallowPrefix, path: scope.shallowPath } : here;
  switch (section) {
    case "collection":
      return withPath(here, resource.path);
    case "new":
      return withPath(here, `${resource.path}/${own(scope.pathNames, "new") ?? "new"}`);
    case "member":
      return withPath(flattened, resource.memberPath);
    case "nested": {
      const parent = withPath(scope.underShallow ? flattened : here, resource.nestedPath);
      return { ...deriveScope(parent, nestedOptions(scope, resource)), as: joinNames(parent.as, resource.memberName) };
    }
  }
}

/** With no `on`, a route directly in a resource's block goes under one record: `/photos/:photo_id/preview`. */
export function scopeForRoute(scope: Scope, on: DeclaredOptions["on"]): Scope {
  if (on) return sectionScope(scope, on);
  return isInResource(scope) ? sectionScope(scope, scope.level === "resources" ? "nested" : "member") : scope;
}

/** Resources and namespaces declared in a resource's block nest under it. */
export function scopeForChildren(scope: Scope): Scope {
  return isInResource(scope) ? sectionScope(scope, "nested") : scope;
}

function nestedOptions(scope: Scope, resource: Resource): DeclaredOptions {
  // The constraint on :id also holds where the same id is called :photo_id.
  const constraint = own(scope.constraints, resource.param);
  const carriesOver = constraint !== undefined && typeof constraint !== "string" && !Array.isArray(constraint);
  return carriesOver ? { constraints: { [resource.nestedParam]: constraint } } : {};
}
