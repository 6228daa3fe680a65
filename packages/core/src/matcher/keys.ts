import type { CapturePart, Part } from "../pattern/parse.js";
import { FORMAT_GROUP } from "../pattern/parse.js";
import type { Variant } from "../pattern/variants.js";
import { variantsOf } from "../pattern/variants.js";
import type { Route } from "../route/route.js";
import { valuePatternFor } from "../route/route.js";

/**
 * Where a route hangs in the tree. The keys of a route lead to it from every path that fits it, and
 * maybe from others: the pattern's program then decides.
 */
export interface Key {
  /** Literal texts. Between each two stands a param that takes the rest of its segment. */
  readonly texts: readonly string[];
  /** Whether anything at all may follow, as with a glob or a mount. */
  readonly open: boolean;
  /** The params, where each takes a whole value: then a path free of dots and escapes needs no program. */
  readonly exactParams: readonly CapturePart[] | undefined;
}

const MAX_VARIANTS = 32;

export function keysOf(route: Route): Key[] {
  const keys = variantsOf(withoutSuffix(route), MAX_VARIANTS).map((variant) => keyOf(route, variant));
  // Where one variant needs the program, its choice among the variants is no longer plain order.
  return keys.every((key) => key.exactParams) ? keys : keys.map((key) => ({ ...key, exactParams: undefined }));
}

/** The tree itself lets a dot end a path's last segment, so the usual suffix needs no nodes. */
function withoutSuffix(route: Route): readonly Part[] {
  const { parts } = route;
  const staysInSegment =
    parts.at(-1) === FORMAT_GROUP && !valuePatternFor(route, { type: "param", name: "format" }).canSpanSlash;
  return staysInSegment ? parts.slice(0, -1) : parts;
}

function keyOf(route: Route, variant: Variant): Key {
  const texts: string[] = [];
  const params: CapturePart[] = [];
  let text = "";
  let inParam = false;
  let exact = true;
  const openHere = (): Key => ({ texts: inParam ? texts : [...texts, text], open: true, exactParams: undefined });

  for (const part of variant.parts) {
    if (part.type === "text") {
      const resumesAt: number = inParam ? part.text.indexOf("/") : 0;
      exact &&= resumesAt === 0;
      inParam = resumesAt < 0;
      if (!inParam) text += part.text.slice(resumesAt);
      continue;
    }
    const valuePattern = valuePatternFor(route, part);
    if (valuePattern.canSpanSlash || valuePattern.canBeEmpty) return openHere();
    exact &&= !inParam && (valuePattern === route.valuePatterns.param || valuePattern.isLinear);
    if (inParam) continue;
    texts.push(text);
    params.push(part);
    text = "";
    inParam = true;
  }
  if (variant.cut || route.ending !== "path") return openHere();

  texts.push(text);
  // No normalised path is empty, doubles a slash or ends in one, though a path as sent may.
  const outline = texts.join(":");
  exact &&= outline === "/" || !/^(?!\/)|\/\/|\/$/.test(outline);
  return { texts, open: false, exactParams: exact ? params : undefined };
}
