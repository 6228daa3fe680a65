import type { Route } from "../route/route.js";
import { badOption } from "../support/options.js";
import { didYouMean } from "../support/suggest.js";
import { toList } from "../support/values.js";
import { RESOURCE_ACTIONS } from "./annotations.js";
import type { Inflector } from "./inflector.js";
import type { DeclaredOptions } from "./options.js";

/** The names and paths that follow from one `resources` or `resource` call. */
export interface Resource {
  readonly singleton: boolean;
  readonly controller: string;
  readonly path: string;
  readonly memberPath: string;
  readonly nestedPath: string;
  readonly memberName: string;
  readonly collectionName: string;
  readonly param: string;
  readonly nestedParam: string;
  /** The routes to its own actions, as far as they have been declared. */
  readonly routes: Route[];
}

const SINGULAR_ACTIONS = RESOURCE_ACTIONS.filter((action) => action !== "index");

export function describeResource(
  name: string,
  singleton: boolean,
  options: DeclaredOptions,
  inflector: Inflector,
): Resource {
  const noun = (typeof options.as === "string" ? options.as : name).replaceAll("-", "_");
  const memberName = singleton ? noun : inflector.singular(noun);
  const path = options.path ?? name;
  const param = options.param ?? "id";
  const nestedParam = `${memberName}_${param}`;
  return {
    singleton,
    controller: options.controller ?? (singleton ? inflector.plural(name) : name),
    path,
    memberPath: singleton ? path : `${path}/:${param}`,
    nestedPath: singleton ? path : `${path}/:${nestedParam}`,
    memberName,
    collectionName: singleton || memberName !== noun ? noun : `${noun}_index`,
    param,
    nestedParam,
    routes: [],
  };
}

export function allActions(singleton: boolean): readonly string[] {
  return singleton ? SINGULAR_ACTIONS : RESOURCE_ACTIONS;
}

export function checkActions(option: string, names: readonly string[], singleton: boolean): void {
  const known = allActions(singleton);
  for (const name of names) if (!known.includes(name)) throw noAction(option, name, known);
}

export function noAction(option: string, key: string, actions: readonly string[]): Error {
  const known = [...new Set(actions)];
  return badOption(
    `"${option}" names "${key}", which is not one of ${known.join(", ")}.${didYouMean(key, known, 2)} Declare other actions in the resource's block.`,
  );
}

/** `own` holds the resource's `only` and `except`. Without either, those of the enclosing scope apply. */
export function chooseActions(
  singleton: boolean,
  own: Pick<DeclaredOptions, "only" | "except">,
  inherited: Pick<DeclaredOptions, "only" | "except"> | undefined,
  apiOnly: boolean,
): string[] {
  const isOwn = Boolean(own.only || own.except);
  const { only, except = [] } = (isOwn ? own : inherited) ?? {};
  // A scope's list serves plural and singular resources alike, so it may name index.
  checkActions("only", toList(only ?? []), singleton && isOwn);
  checkActions("except", toList(except), singleton && isOwn);
  const usual = allActions(singleton).filter((action) => !apiOnly || (action !== "new" && action !== "edit"));
  return toList(only ?? usual).filter(
    (action) => !toList(except).includes(action) && allActions(singleton).includes(action),
  );
}
