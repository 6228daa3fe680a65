import type { Params } from "../pattern/params.js";
import type { Route } from "../route/route.js";
import { HttpError } from "../support/errors.js";
import { checkMountedPath, decodeCapture } from "../url/checks.js";
import { normalizePath } from "../url/normalize.js";
import { countSegments, lengthOfSegments, splitUrl } from "../url/split.js";
import { copyDefaults } from "./defaults.js";
import { fit } from "./run.js";
import type { VerbIndex } from "./verb-index.js";

/** A route whose verb and pattern fit a request. Its constraints are yet to be tested. */
export interface Candidate {
  readonly route: Route;
  readonly params: Params;
  /** How much of the URL, as sent, is a mount's prefix. 0 for any other route. */
  readonly prefixLength: number;
  /** Why the request must be refused if this route takes it. */
  readonly error: HttpError | undefined;
}

/** The candidates for one request, found one at a time since the first is nearly always the last. */
export class Candidates {
  readonly #index: VerbIndex;
  readonly #url: string;
  #quick: Route | undefined;
  #sentPath = "";
  #path = "";
  #near: readonly Route[] | undefined;
  #position = -1;

  /** `url` is a path and a query, with no origin. */
  constructor(index: VerbIndex, url: string) {
    this.#index = index;
    this.#url = url;
  }

  next(): Candidate | undefined {
    if (this.#position < 0) {
      this.#position = 0;
      const match = this.#index.quickMatch(this.#url);
      if (match) {
        this.#quick = this.#index.routeOf(match.route);
        return { route: this.#quick, params: match.params, prefixLength: 0, error: undefined };
      }
    }
    if (!this.#near) {
      this.#sentPath = splitUrl(this.#url).path;
      this.#path = normalizePath(this.#sentPath);
      this.#near = this.#index.routesNear(this.#path);
    }
    while (this.#position < this.#near.length) {
      const route = this.#near[this.#position++] as Route;
      const candidate = route !== this.#quick && candidateFor(route, this.#path, this.#sentPath);
      if (candidate) return candidate;
    }
    return undefined;
  }
}

/** `path` is `sentPath` normalised. */
export function candidateFor(route: Route, path: string, sentPath: string): Candidate | undefined {
  const found = fit(route, path);
  if (!found) return undefined;
  const params = copyDefaults(route.defaults);
  let error: HttpError | undefined;
  for (const [name, raw] of found.captures) {
    const value = decodeCapture(name, raw);
    if (value instanceof HttpError) error ??= value;
    else params[name] = value;
  }
  if (route.ending !== "segment") return { route, params, prefixLength: 0, error };
  const prefixLength = lengthOfSegments(sentPath, countSegments(path.slice(0, found.end)));
  return { route, params, prefixLength, error: error ?? checkMountedPath(sentPath.slice(prefixLength)) };
}
