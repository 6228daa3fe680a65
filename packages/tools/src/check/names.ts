import {
  assertNamesOf,
  type ControllerMap,
  camelCase,
  RouteDefinitionError,
  type RouteRecord,
  type RouteTable,
} from "#core";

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

/** The filters over `:action` segments that name an action which no controller has. An adapter refuses them. */
export function findUnknownFilterNames(table: RouteTable, controllers: ControllerMap): [RouteRecord, string][] {
  return [...(table.filterReach ?? [])].flatMap(([filter, routes]): [RouteRecord, string][] => {
    try {
      assertNamesOf(filter, routes, (route) => controllers.actionsOf(route));
      return [];
    } catch (error) {
      if (!(error instanceof RouteDefinitionError) || !routes[0]) throw error;
      return [[routes[0].record, error.message]];
    }
  });
}
