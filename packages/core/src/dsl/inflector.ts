import { pluralize, singularize } from "inflected";

/** Words that the English rules get wrong. They hold for one route set only. */
export interface Inflections {
  /** From singular to plural: `{ cactus: "cacti" }`. */
  readonly irregular?: Readonly<Record<string, string>> | readonly (readonly [string, string])[];
  /** Words whose plural is the same as their singular: `["staff"]`. */
  readonly uncountable?: readonly string[];
}

export class Inflector {
  readonly #pairs: readonly (readonly [singular: string, plural: string])[];

  constructor({ irregular = {}, uncountable = [] }: Inflections = {}) {
    const pairs = Array.isArray(irregular) ? irregular : Object.entries(irregular);
    this.#pairs = [...pairs, ...uncountable.map((word) => [word, word] as const)];
  }

  singular(name: string): string {
    return this.#custom(name, 0) ?? singularize(name);
  }

  plural(name: string): string {
    return this.#custom(name, 1) ?? pluralize(name);
  }

  #custom(name: string, form: 0 | 1): string | undefined {
    for (const pair of this.#pairs) {
      const ending = pair.find((word) => name === word || name.endsWith(`_${word}`));
      if (ending !== undefined) return name.slice(0, -ending.length) + pair[form];
    }
    return undefined;
  }
}
