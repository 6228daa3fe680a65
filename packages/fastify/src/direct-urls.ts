// Which URLs can go straight to an exposed route, with no trial lookup in Fastify's router.
import type { Params } from "#core";
import type { Spelling } from "./spelling.js";

/** The required parts of a route's path, which are all that its Fastify path has. */
export interface DirectUrls {
  /** The length of the literal text, with the prefix. */
  readonly textLength: number;
  readonly params: readonly string[];
  readonly glob: string | undefined;
  readonly maxParamLength: number;
}

const LITERAL = /^[\w.~-]*$/;
const PARAM = /^:\w+$/;
/** With text before it, several in one segment, or other routes' names for it. */
const ANY_PARAM = /^[\w.~-]*:[\w.~:|-]*$/;
const QUESTION_MARK = 63;

/**
 * Gives `null` where no URL can go straight to the route: its path is not simple, or one of `rivals`, the Fastify
 * paths of the routes that would win, could match the same URL.
 */
export function directUrlsOf(
  url: string,
  spelling: Spelling,
  rivals: readonly string[],
  maxParamLength: number,
): DirectUrls | null {
  const hasDetour = spelling[0] !== "";
  const isSimple = url
    .replace(/\/\*$/, "")
    .split("/")
    .every((segment) => LITERAL.test(segment) || PARAM.test(segment));
  if (hasDetour || !isSimple || rivals.some((rival) => mayOverlap(url, rival))) return null;
  const captures = spelling.filter((piece) => typeof piece !== "string");
  return {
    textLength: url.replace(/:\w+|\*/g, "").length,
    params: captures.filter(({ isGlob }) => !isGlob).map(({ name }) => name),
    glob: captures.find(({ isGlob }) => isGlob)?.name,
    maxParamLength,
  };
}

/**
 * Whether find-my-way arrives at the route by itself, for a URL that turnout has matched to it with `params`.
 * An optional part, a suffix, an escape or a last slash would each make the path longer than its required parts.
 */
export function isDirect(direct: DirectUrls, url: string, params: Params): boolean {
  let end = direct.textLength;
  for (let index = 0; index < direct.params.length; index++) {
    const value = params[direct.params[index] as string] as string;
    if (!value || value.length > direct.maxParamLength || value.includes("/")) return false;
    end += value.length;
  }
  if (direct.glob !== undefined) end += params[direct.glob]?.length || Number.NaN;
  return end === url.length || url.charCodeAt(end) === QUESTION_MARK;
}

/** False only where no URL can match both paths, whatever the router's options for case and slashes. */
function mayOverlap(path: string, other: string): boolean {
  const [ours, theirs] = [segmentsOf(path), segmentsOf(other)];
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const pair = [ours[index], theirs[index]];
    // A wildcard or a RegExp, which may hold a slash.
    if (pair.some((each) => each !== undefined && !LITERAL.test(each) && !ANY_PARAM.test(each))) return true;
    const [own, their] = pair;
    // find-my-way lets a param be empty.
    if (own === undefined || their === undefined) return !LITERAL.test((own ?? their) as string);
    if (own !== their && LITERAL.test(own) && LITERAL.test(their)) return false;
  }
  return true;
}

function segmentsOf(path: string): string[] {
  return path.toLowerCase().split("/").filter(Boolean);
}
