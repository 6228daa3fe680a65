import { oneOf, shapeOf } from "../pattern/value-pattern.js";
import type { DefaultShapes } from "../route/route.js";
import { PLAIN_PARAM } from "../route/route.js";
import type { DeclaredOptions } from "./options.js";

const ANYTHING = shapeOf(/.+/);
const AS_LITTLE_AS_FITS = shapeOf(/.+?/);

/** Decides what unconstrained captures take, from the set's `formats` and a route's `format`. */
export class ShapeChooser {
  readonly #formats: readonly string[] | undefined;
  readonly #chosen = new Map<string, DefaultShapes>();

  constructor(formats: readonly string[] | undefined) {
    this.#formats = formats;
  }

  /** `suffix` is the route's own RegExp source for its format, if it has one. */
  choose(format: DeclaredOptions["format"], hasSuffix: boolean, suffix = ""): DefaultShapes {
    const key = `${typeof format === "boolean" ? format : ""} ${hasSuffix} ${suffix}`;
    let shapes = this.#chosen.get(key);
    if (!shapes) {
      shapes = this.#shapesFor(format, hasSuffix, suffix);
      this.#chosen.set(key, shapes);
    }
    return shapes;
  }

  #shapesFor(format: DeclaredOptions["format"], hasSuffix: boolean, suffix: string): DefaultShapes {
    // A glob is greedy only where it has no suffix to leave.
    const glob = format === false ? ANYTHING : AS_LITTLE_AS_FITS;
    const anyFormat = format === true ? ANYTHING : PLAIN_PARAM;
    if (!this.#formats) return { param: PLAIN_PARAM, glob, format: anyFormat };

    const listed = oneOf(this.#formats);
    const suffixes = hasSuffix ? [listed, suffix].filter(Boolean).join("|") : "";
    const param = suffixes ? new RegExp(`[^/](?:[^/.]|\\.(?!(?:${suffixes})$))*`) : /[^/]+/;
    return { param: shapeOf(param), glob, format: listed ? shapeOf(new RegExp(listed)) : anyFormat };
  }
}
