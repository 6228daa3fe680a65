import type { Params } from "../pattern/params.js";
import type { Fields } from "../support/values.js";
import { generate, paramsLiteral } from "./generate.js";

/** Makes a match's params from a route's defaults and from pairs of offsets into the URL. */
export type ParamsBuilder = (url: string, offsets: Int32Array, defaults: Fields) => Params;

const MAX_CACHED_BUILDERS = 4096;
const builders = new Map<string, ParamsBuilder>();

/** Routes with the same default keys and param names share one builder. */
export function paramsBuilder(defaults: Fields, names: readonly string[]): ParamsBuilder {
  const literal = paramsLiteral(
    Object.keys(defaults),
    "defaults",
    names,
    (index) => `offsets[${2 * index}], offsets[${2 * index + 1}]`,
  );
  let builder = builders.get(literal);
  if (!builder) {
    if (builders.size >= MAX_CACHED_BUILDERS) builders.clear();
    builder = generate<ParamsBuilder>(`return (url, offsets, defaults) => (${literal});`) ?? loopingBuilder(names);
    builders.set(literal, builder);
  }
  return builder;
}

function loopingBuilder(names: readonly string[]): ParamsBuilder {
  return (url, offsets, defaults) => {
    const params = { ...defaults } as Params;
    for (const [index, name] of names.entries()) params[name] = url.slice(offsets[2 * index], offsets[2 * index + 1]);
    return params;
  };
}
