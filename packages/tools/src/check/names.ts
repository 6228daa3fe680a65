import type { RouteTable } from "#core";
import { camelCase, type RouteRecord } from "#core/tooling";

/** The names that lose their helper to an earlier one, such as `photoTags` after `photo_tags`. */
export function findNameClashes({ named, directSources }: RouteTable): [RouteRecord, string][] {
  const holders = new Map<string, string>();
  const clashes: [RouteRecord, string][] = [];
  for (const [name, owner] of named) {
    const helper = camelCase(name);
    const holder = holders.get(helper);
    if (holder === undefined) {
      holders.set(helper, name);
      continue;
    }
    const source = directSources?.get(name) ?? { file: "<unknown>", line: 0 };
    const record =
      typeof owner === "function"
        ? { index: -1, name, verbs: [], pattern: "(direct)", controller: null, action: null, source }
        : owner.record;
    const message = `The names "${holder}" and "${name}" are both "${helper}" in camel case, so paths.${helper}() and urls.${helper}() lead only to "${holder}". Rename one.`;
    clashes.push([record, message]);
  }
  return clashes;
}
