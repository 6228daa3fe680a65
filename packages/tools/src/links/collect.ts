import type { Fields, Route, RouteTable } from "#core";
import {
  camelCase,
  type DirectHelper,
  didYouMean,
  ORIGIN_OPTIONS,
  type Part,
  type Settings,
  segmentsOf,
} from "#core/tooling";
import { isRoutesPage } from "../listing.js";

/** A named route or custom helper, as it is reached from the root. */
export interface Named {
  /** As Rails spells it. In a mounted set whose name is taken, the mounts' names come first. */
  readonly name: string;
  /** The name that its own set gives it. */
  readonly ownName: string;
  readonly target: Route | DirectHelper;
  /** The routes that lead to its set, outermost first. */
  readonly mounts: readonly Route[];
  readonly settings: Settings;
  /** The earlier name that has the same helper, where there is one. */
  readonly takenBy: string | undefined;
}

/** Every name of a set and of those mounted in it. Outer sets come first, so they keep their names. */
export function collectNamed(root: RouteTable): Named[] {
  const found: Named[] = [];
  const taken = new Map<string, string>();
  const sets = [{ table: root, mounts: [] as Route[], settings: root.settings }];
  for (const { table, mounts, settings } of sets) {
    for (const [ownName, target] of table.named) {
      const name = taken.has(camelCase(ownName)) ? [...mounts.map(mountName), ownName].join("_") : ownName;
      const takenBy = taken.get(camelCase(name));
      taken.set(camelCase(name), takenBy ?? name);
      found.push({ name, ownName, target, mounts, settings, takenBy });
    }
    for (const mount of table.routes) {
      const { target } = mount;
      if (target.kind !== "routes" || isRoutesPage(target.table)) continue;
      sets.push({ table: target.table, mounts: [...mounts, mount], settings: inherit(settings, mount, target.table) });
    }
  }
  return found;
}

function mountName({ record }: Route): string {
  return record.name ?? (record.pattern.match(/(?<![:*%\w])[a-z]\w*/gi) ?? ["mounted"]).join("_");
}

/** A mounted set takes its origin and prefix from the outer set's defaults, since a browser helper has no request. */
function inherit(outer: Settings, mount: Route, { settings }: RouteTable): Settings {
  const keys = [...ORIGIN_OPTIONS, "scriptName"];
  const isInherited = ([key]: [string, unknown]): boolean => keys.includes(key) || segmentsOf(mount).all.includes(key);
  const inherited = Object.fromEntries(Object.entries(outer.defaultUrlOptions).filter(isInherited));
  return { ...settings, defaultUrlOptions: { ...inherited, ...settings.defaultUrlOptions } };
}

/** The mounts and the route whose patterns make up a link. A mount's `id` becomes `shop_id` if an inner one has `id` too. */
export function piecesOf(mounts: readonly Route[], route: Route): Route[] {
  const pieces = [route];
  // A set that is a route's `to` sees the whole path, so only true mounts add to it.
  for (const mount of mounts.toReversed()) {
    if (mount.ending !== "segment") continue;
    const inner = pieces.flatMap((piece) => segmentsOf(piece).all);
    const rename = (name: string): string => (inner.includes(name) ? `${mountName(mount)}_${name}` : name);
    const renamePart = (part: Part): Part => {
      if (part.type === "group") return { ...part, parts: part.parts.map(renamePart) };
      return part.type === "text" ? part : { ...part, name: rename(part.name) };
    };
    const renameKeys = <Some extends Fields>(fields: Some): Some =>
      Object.fromEntries(Object.entries(fields).map(([key, value]) => [rename(key), value])) as Some;
    const parts = mount.record.pattern === "/" ? [] : mount.parts.map(renamePart);
    pieces.unshift({ ...mount, parts, segments: renameKeys(mount.segments), defaults: renameKeys(mount.defaults) });
  }
  return pieces;
}

/** Keeps the names that `only` lists, if it lists any, and that `except` does not. A mount's name covers its set. */
export function selectNamed(all: readonly Named[], only: readonly string[], except: readonly string[]): Named[] {
  const matching = (flag: string, patterns: readonly string[]): Set<Named> =>
    new Set(
      patterns.flatMap((pattern) => {
        const source = pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*");
        const whole = new RegExp(`^${source}$`);
        const fits = (name: string | null): boolean =>
          name !== null && (whole.test(name) || whole.test(camelCase(name)));
        const found = all.filter(({ name, mounts }) => fits(name) || mounts.some(({ record }) => fits(record.name)));
        if (found.length > 0) return found;
        // A typo in --except would publish the routes that it was meant to hide.
        const names = all.map(({ name }) => name);
        const hint = didYouMean(pattern, names.some((name) => name.startsWith(pattern)) ? [`${pattern}*`] : names);
        throw new Error(`--${flag} ${pattern} matches no route name.${hint}`);
      }),
    );
  const [kept, dropped] = [matching("only", only), matching("except", except)];
  return all.filter((named) => (only.length === 0 || kept.has(named)) && !dropped.has(named));
}
