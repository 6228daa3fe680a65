// Which URLs can go straight to an exposed route, with no trial lookup in Fastify's router.
import type { Exposure } from "./registration.js";

/** Matches no URL. */
export const NO_URLS: RegExp = /(?!)/;

const LITERAL = /^[\w.~-]*$/;
const PARAM = /^:\w+$/;
/** With text before it, several in one segment, or other routes' names for it. */
const ANY_PARAM = /^[\w.~-]*:[\w.~:|-]*$/;
/** A character that find-my-way neither decodes nor splits at, under any of its options. */
const VALUE_CHARACTER = "[\\w.~!$&'()*+,=:@-]";

/**
 * The URLs that are spelt as the route is, so that find-my-way arrives there by itself. There are none if one of
 * `rivals`, the Fastify paths of the routes that would win, could match such a URL too.
 */
export function directUrlsOf({ url, spelling }: Exposure, rivals: readonly string[], maxParamLength: number): RegExp {
  const hasDetour = spelling[0] !== "";
  const segments = url.split("/");
  const patterns = segments.map((segment, index) => {
    if (LITERAL.test(segment)) return segment.replaceAll(".", "\\.");
    if (PARAM.test(segment)) return `${VALUE_CHARACTER}{1,${maxParamLength}}`;
    return segment === "*" && index === segments.length - 1 ? `${VALUE_CHARACTER}[^?]*` : undefined;
  });
  if (hasDetour || patterns.includes(undefined) || rivals.some((rival) => mayOverlap(url, rival))) return NO_URLS;
  return new RegExp(`^${patterns.join("/")}(?:\\?|$)`);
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
