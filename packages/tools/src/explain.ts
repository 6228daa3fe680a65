import { distance } from "fastest-levenshtein";
import {
  DescribedRequest,
  HttpError,
  joinMounted,
  type Params,
  patternOf,
  type Route,
  type RouteMatch,
  type RouteSet,
  type RouteTable,
  rootMountPoint,
  show,
  splitUrl,
} from "#core";
import {
  candidateFor,
  checksOf,
  createMatch,
  FORMAT_GROUP,
  FORMAT_SUFFIX,
  findMatch,
  formatSource,
  type MountPoint,
  normalizePath,
  PLAIN_PARAM,
  type RequestDetails,
  RequestView,
  routesFor,
  splitAtMount,
  valuePatternFor,
} from "#core/tooling";
import { ConstraintLog } from "./constraint-log.js";
import { expectTable, listRoutes, prefixOf } from "./listing.js";
import { dotHint, whyUnfit } from "./near-miss.js";
import { type Row, toRow } from "./row.js";

/** A route that came close to taking a request, and why it did not. */
interface NearMiss {
  /** The route that came close. */
  readonly route: Row;
  /** Its verb differs, a constraint fails, a param would have to hold a dot, or it fits but another route goes first. */
  readonly reason: "verb" | "constraint" | "dot" | "later";
  /** The reason in words, with the values. */
  readonly message: string;
}

/** What `explain` finds. */
export interface Explanation {
  /** The request's verb. */
  readonly method: string;
  /** The URL, as it was given. */
  readonly url: string;
  /** The route that takes the request, or `null`. `note` warns if the text after a dot was read as an unusual format. */
  readonly match: { readonly route: Row; readonly params: Params; readonly note?: string } | null;
  /** Set where the URL itself is refused, with 400 or 414. */
  readonly refusal: { readonly status: number; readonly message: string } | null;
  /** The routes that came close, in the order of declaration. */
  readonly nearMisses: readonly NearMiss[];
  /** On a miss, the routes whose patterns look most like the path. */
  readonly nearest: readonly Row[];
}

const USUAL_FORMATS =
  /^(?:json|xml|html?|csv|te?xt|md|js|css|rss|atom|pdf|ya?ml|ics|zip|png|jpe?g|gif|svg|webp|mp[34])$/i;

/**
 * Says which route takes a request, and why the others that came close do not. It runs constraints, but no handler.
 *
 * @example
 * const { match, nearMisses } = await explain(routes, "GET", "/photos/1");
 */
export async function explain(
  routes: RouteSet,
  method: string,
  url: string,
  request?: RequestDetails,
): Promise<Explanation> {
  return explainIn(expectTable("explain", routes), method, url, request);
}

export async function explainIn(
  table: RouteTable,
  method: string,
  url: string,
  request?: RequestDetails,
): Promise<Explanation> {
  const incoming = new DescribedRequest(method, url, request);
  const blank = { method: incoming.method, url, match: null, refusal: null, nearMisses: [], nearest: [] };
  const mountPoint = rootMountPoint(table, incoming);
  const constraints = new ConstraintLog();

  try {
    const winner = await findMatch(table, incoming, (checks, route) => constraints.recording(checks, route));
    const nearMisses = await findNearMisses(mountPoint, [], { incoming, winner, constraints });
    if (!winner) return { ...blank, nearMisses, nearest: nearestRoutes(table, incoming.url, nearMisses) };
    const route = toRow({ route: winner.route, pattern: patternOf(winner) });
    return { ...blank, match: { route, params: winner.params, ...noteOn(winner) }, nearMisses };
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    return { ...blank, refusal: { status: error.status, message: error.message } };
  }
}

/** Why no route took a request, as if the routes that `isIgnored` picks were not there. */
export async function explainMiss(
  table: RouteTable,
  incoming: DescribedRequest,
  isIgnored: (route: Route) => boolean,
): Promise<Pick<Explanation, "nearMisses" | "nearest">> {
  const outcome = { incoming, winner: undefined, constraints: new ConstraintLog(), isIgnored };
  const nearMisses = await findNearMisses(rootMountPoint(table, incoming), [], outcome);
  return { nearMisses, nearest: nearestRoutes(table, incoming.url, nearMisses, isIgnored) };
}

interface Outcome {
  readonly incoming: DescribedRequest;
  readonly winner: RouteMatch | undefined;
  readonly constraints: ConstraintLog;
  isIgnored?(route: Route): boolean;
}

async function findNearMisses(mountPoint: MountPoint, mounts: readonly Route[], outcome: Outcome): Promise<NearMiss[]> {
  const { incoming, winner, constraints } = outcome;
  const { method } = incoming;
  const sentPath = splitUrl(mountPoint.url).path;
  const path = normalizePath(sentPath);
  const reachable = new Set(routesFor(mountPoint.table.routes, method));

  async function missesAt(route: Route): Promise<NearMiss[]> {
    if (outcome.isIgnored?.(route)) return [];
    const miss = (reason: NearMiss["reason"], message: string): NearMiss[] => [
      { route: toRow({ route, pattern: joinMounted(prefixOf(mounts), route.record.pattern) }), reason, message },
    ];
    const candidate = candidateFor(route, path, sentPath);
    if (!candidate) {
      const objection = reachable.has(route) ? whyUnfit(route, path) : undefined;
      return objection ? miss(objection.reason, objection.message) : [];
    }
    if (!reachable.has(route))
      return miss("verb", `the verb differs: it takes ${route.record.verbs.join(" or ")}, not ${method}`);
    const params = { ...mountPoint.mount?.params, ...candidate.params };
    // As on the server, a value that cannot be decoded is refused before the user's constraint functions run.
    const checks = checksOf(route).slice(0, candidate.error ? route.conditions.length : undefined);
    const failure = await constraints.failureOf(checks, route, new RequestView(incoming, mountPoint.table, params));
    if (failure) return miss("constraint", failure);
    if (candidate.error) return miss("constraint", `it would refuse the URL: ${candidate.error.message}`);
    if (route.target.kind === "routes") {
      const mount = createMatch(route, params, mountPoint, candidate.prefixLength);
      return findNearMisses({ ...splitAtMount(mount), table: route.target.table, mount }, [...mounts, route], outcome);
    }
    if (!winner || (winner.route === route && winner.mountPoint.base === mountPoint.base)) return [];
    const isHeadRule =
      method === "HEAD" && winner.route.record.verbs.includes("HEAD") && !route.record.verbs.includes("HEAD");
    return miss(
      "later",
      isHeadRule
        ? "a route that names HEAD goes first"
        : `it fits, but is declared later than the route at ${formatSource(winner.route.record.source)}`,
    );
  }

  const nearMisses: NearMiss[] = [];
  for (const route of mountPoint.table.routes) nearMisses.push(...(await missesAt(route)));
  return nearMisses;
}

/** `/users/ann@example.com` matches `users/:id`, but with `com` as the format, which is rarely meant. */
function noteOn({ route, params }: RouteMatch): { note?: string } {
  const last = route.parts.at(-2);
  const { format } = params;
  const endsInParam =
    route.parts.at(-1) === FORMAT_GROUP && last?.type === "param" && valuePatternFor(route, last) === PLAIN_PARAM;
  if (!endsInParam || format === undefined || format === route.defaults.format || USUAL_FORMATS.test(format)) return {};
  return { note: `${show(format)} is read as the format, since ${last.name} stops at a dot. ${dotHint(last.name)}` };
}

function nearestRoutes(
  table: RouteTable,
  url: string,
  nearMisses: readonly NearMiss[],
  isIgnored?: Outcome["isIgnored"],
): Row[] {
  const path = normalizePath(splitUrl(url).path).slice(0, 200);
  const segments = path.split("/");
  const seen = new Set(nearMisses.map(({ route }) => route.pattern));
  return listRoutes(table)
    .filter(({ route, pattern }) => !isIgnored?.(route) && !seen.has(pattern) && seen.add(pattern))
    .map((listed) => {
      // A param is replaced by the path's own segment, and counts as half an edit.
      const pieces = listed.pattern.replace(FORMAT_SUFFIX, "").replace(/[()]/g, "").split("/");
      const filled = pieces.map((piece, index) => (/^[:*]/.test(piece) ? (segments[index] ?? piece) : piece));
      return {
        listed,
        cost: distance(path, filled.join("/")) + pieces.filter((piece) => /^[:*]/.test(piece)).length / 2,
      };
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 3)
    .map(({ listed }) => toRow(listed));
}
