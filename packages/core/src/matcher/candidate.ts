import type { Params } from "../pattern/params.js";
import type { Route } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import { checkMountedPath, decodeCapture } from "../url/checks.js";
import { countSegments, lengthOfSegments } from "../url/split.js";
import { copyDefaults } from "./defaults.js";
import { fit } from "./run.js";

/** A route whose verb and pattern fit a request. Its constraints are yet to be tested. */
export interface Candidate {
  readonly route: Route;
  readonly params: Params;
  /** How much of the URL, as sent, is a mount's prefix. 0 for any other route. */
  readonly prefixLength: number;
  /** Why the request must be refused if this route takes it. */
  readonly error: HttpError | undefined;
}

/** Decides by the route's program, for any pattern. `path` is `sentPath` normalised. */
export function candidateFor(route: Route, path: string, sentPath: string): Candidate | undefined {
  const found = fit(route, path);
  if (!found) return undefined;
  const params = copyDefaults(route.defaults);
  let error: HttpError | undefined;
  for (const [name, raw] of found.captures) error = decodeInto(params, name, raw, error);
  if (route.ending !== "segment") return { route, params, prefixLength: 0, error };
  const prefixLength = sentLength(path, found.end, sentPath);
  return { route, params, prefixLength, error: error ?? checkMountedPath(sentPath, prefixLength) };
}

/** Gives the first error so far. */
export function decodeInto(params: Params, name: string, raw: string, error?: HttpError): HttpError | undefined {
  const value = decodeCapture(name, raw);
  if (typeof value !== "string") return error ?? value;
  params[name] = value;
  return error;
}

/** How long the first `length` characters of a normalised path were as sent. They end a segment. */
export function sentLength(path: string, length: number, sentPath: string): number {
  return lengthOfSegments(sentPath, countSegments(path.slice(0, length)));
}
