import type { Params } from "../pattern/params.js";
import type { Fields } from "../support/values.js";
import { generate, paramsLiteral } from "./generate.js";
import { VALUE_END, VALUE_SIZE } from "./notes.js";

/** Makes a match's params from a route's defaults and from the notes of its values, which start at `first`. */
export type ParamsBuilder = (url: string, values: readonly number[], first: number, defaults: Fields) => Params;

const MAX_CACHED_BUILDERS = 4096;
const builders = new Map<string, ParamsBuilder>();

/** Routes with the same default keys and param names share one builder. */
export function paramsBuilder(defaults: Fields, names: readonly string[]): ParamsBuilder {
  const literal = paramsLiteral(
    Object.keys(defaults),
    "defaults",
    names,
    (index) => `values[first + ${index * VALUE_SIZE}], values[first + ${index * VALUE_SIZE + VALUE_END}]`,
  );
  let builder = builders.get(literal);
  if (!builder) {
    if (builders.size >= MAX_CACHED_BUILDERS) builders.clear();
    builder =
      generate<ParamsBuilder>(`return (url, values, first, defaults) => (${literal});`) ?? loopingBuilder(names);
    builders.set(literal, builder);
  }
  return builder;
}

function loopingBuilder(names: readonly string[]): ParamsBuilder {
  return (url, values, first, defaults) => {
    const params = { ...defaults } as Params;
    for (let index = 0, at = first; index < names.length; index++, at += VALUE_SIZE) {
      params[names[index] as string] = url.slice(values[at], values[at + VALUE_END]);
    }
    return params;
  };
}
