import type { Params } from "../pattern/params.js";
import type { ActionName, Route } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import { checkMountedPath, decodeCapture } from "../url/checks.js";
import { countSegments, lengthOfSegments } from "../url/split.js";
import { copyDefaults } from "./defaults.js";
import { fit } from "./run.js";

/** A route whose verb and pattern fit a request. Its other constraints are yet to be tested. */
export interface Candidate {
  readonly route: Route;
  readonly params: Params;
  /** For a mount, the length of its prefix in the URL as sent: 4 for `/api/users` at `api`. 0 for any other route. */
  prefixLength: number;
  /** Why the request must be refused if this route takes it, such as a value that is not UTF-8. */
  error: HttpError | undefined;
  /** Its place in the order of trying. Lower comes first. */
  priority: number;
  /** Routes for several hostnames share this pattern. Matching again with the request's hostname skips the others. */
  needsHostname: boolean;
  /** The route's action, on a match that is known to have no error, no constraint to test and no route set to enter. */
  readonly finalAction: ActionName | undefined;
}

export function createCandidate(route: Route, params: Params, priority = 0, finalAction?: ActionName): Candidate {
  return { route, params, prefixLength: 0, error: undefined, priority, needsHostname: false, finalAction };
}

/** Matches one route of any pattern, by running its program. `path` is `sentPath` normalised. */
export function candidateFor(route: Route, path: string, sentPath: string): Candidate | undefined {
  const found = fit(route, path);
  if (!found) return undefined;
  const candidate = createCandidate(route, copyDefaults(route.defaults));
  for (const [name, raw] of found.captures) decodeParam(candidate, name, raw);
  if (route.ending === "segment") setPrefix(candidate, sentPath, sentLength(path, found.end, sentPath));
  return candidate;
}

/** Sets a param to its decoded value, or else keeps the reason why it cannot be decoded. */
export function decodeParam(candidate: Candidate, name: string, raw: string): void {
  const value = decodeCapture(name, raw);
  if (typeof value === "string") candidate.params[name] = value;
  else candidate.error ??= value;
}

/** Records where a mount's prefix ends, and checks the rest of the path, which the mounted app will see. */
export function setPrefix(candidate: Candidate, sentUrl: string, length: number): void {
  candidate.prefixLength = length;
  candidate.error ??= checkMountedPath(sentUrl, length);
}

/** How long the first `length` characters of a normalised path were as sent: `/a/b` of `//a//b/c` had 6. */
export function sentLength(path: string, length: number, sentPath: string): number {
  return lengthOfSegments(sentPath, countSegments(path.slice(0, length)));
}
