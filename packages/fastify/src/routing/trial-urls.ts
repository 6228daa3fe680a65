// Which URLs need a trial lookup in Fastify's router. The others go straight to their exposed route.
import type { Spelling } from "../expose/fastify-path.js";

export const ALL_URLS = /^/;

const LITERAL = /^[\w.~-]*$/;
const PARAM = /^:\w+$/;
/** With text before it, several in one segment, or other routes' names for it. */
const ANY_PARAM = /^[\w.~-]*:[\w.~:|-]*$/;
/** Characters that find-my-way takes as they are, whatever its options. */
const PLAIN = String.raw`\w.~@:,+=-`;
/** `maxParamLength` may be too large to write in a RegExp. */
const LONGEST_PARAM = 10_000;

/**
 * The URLs with which find-my-way may not arrive at a route by itself. Those are all where its path is not simple,
 * or where one of `rivals`, the Fastify paths of the routes that would win, could match the same URL.
 */
export function trialUrlsOf(
  url: string,
  spelling: Spelling,
  rivals: readonly string[],
  maxParamLength: number,
): RegExp {
  const hasDetour = spelling[0] !== "";
  const isSimple = url
    .replace(/\/\*$/, "")
    .split("/")
    .every((segment) => LITERAL.test(segment) || PARAM.test(segment));
  const longest = Math.min(Math.floor(maxParamLength), LONGEST_PARAM);
  if (hasDetour || !isSimple || !(longest > 0) || rivals.some((rival) => mayOverlap(url, rival))) return ALL_URLS;
  const path = url
    .replaceAll(".", "\\.")
    .replace(/:\w+|\*/g, (capture) => (capture === "*" ? `[${PLAIN}][/${PLAIN}]*` : `[${PLAIN}]{1,${longest}}`));
  // Most URLs fail this test, and V8 does less for a RegExp that fails.
  return new RegExp(`^(?!${path}(?:\\?|$))`);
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
