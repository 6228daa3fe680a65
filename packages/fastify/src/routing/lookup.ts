import type { Readable } from "node:stream";
import type { Location, Params, RouteMatch, State } from "#core";
import type { BodyOutcome, NodeRequest } from "#host";
import type { FastifyRoute, Registration } from "./registration.js";

/** The key under which a request carries its `Lookup`. */
export const LOOKUP: unique symbol = Symbol("turnout.lookup");

export type RoutedRequest = NodeRequest & { [LOOKUP]?: Lookup | undefined };

/** What a request keeps when Fastify routes it again. */
export interface History {
  /** The routes that have run and returned `pass`. They must not run twice. */
  readonly passed: RouteMatch[];
  /** The registrations in which no route answered it. */
  readonly declined: Registration[];
  /** Its `c.state`. */
  state: State | undefined;
  reroutes: number;
}

/**
 * The result of searching one registration's routes for a request. `route-search.ts` fills it in while find-my-way
 * runs, and the hooks, the body parser and the handler read it.
 */
export class Lookup implements Location {
  readonly registration: Registration;
  readonly req: RoutedRequest;
  /** The URL in two parts: the plugin's prefix as the client wrote it, and the rest. */
  readonly base: string;
  readonly url: string;
  /** The params in the plugin's prefix. */
  baseParams: Params | undefined;
  /** The verb that the client sent. */
  readonly sentMethod: string;
  /** The verb that hooks see, after any method override. */
  method: string;
  /** `method` is from an override that dispatch has yet to check, since hooks may change the headers. */
  isMethodGuessed = false;
  /** The turnout route that hooks and logs are shown: at first the earliest that may match, then the one that runs. */
  match: RouteMatch | undefined;
  /** The verb that `match` was found for. */
  matchedMethod: string;
  /** The Fastify route that the request enters. */
  route: FastifyRoute;
  /** turnout may answer the request, from a route or with an error such as 405. If not, find-my-way looks further. */
  isWanted = false;
  /** No constraint or override was involved in `match`, so dispatch can start from it. */
  isCertain = true;
  /** `match` may yet fail a constraint that the search had to skip, such as a function of the user's. */
  hasLateChecks = false;
  /** A `_method` field in the unread body may send the request to another route. */
  awaitsForm = false;
  /** How many routes may get the request, and their largest body limit. Set only if it may be rerouted with a body. */
  candidates = 0;
  largestBodyLimit = 0;
  history: History | undefined;
  /** The pattern that the request's logger was made with. */
  loggedPattern: string | undefined;
  /** The stream that turnout's body parser was given, and the value or error that reading it gave. */
  payload: Readable | undefined;
  parsed: BodyOutcome | undefined;
  /** A mounted app may get the request, and would read the body itself. */
  keepsBodyUnread = false;
  /** The search met `X-Forwarded-*` headers and could not apply `trustProxy`, so it must be repeated. */
  needsTrust = false;

  constructor(registration: Registration, req: RoutedRequest, location: Location, sentMethod: string) {
    this.registration = registration;
    this.req = req;
    this.base = location.base;
    this.url = location.url;
    this.baseParams = location.baseParams;
    this.sentMethod = this.method = this.matchedMethod = sentMethod;
    this.route = registration.wildcard;
  }
}

export function mayHaveBody({ sentMethod }: Lookup): boolean {
  return sentMethod !== "GET" && sentMethod !== "HEAD";
}

export function historyOf(lookup: Lookup): History {
  lookup.history ??= { passed: [], declined: [], state: undefined, reroutes: 0 };
  return lookup.history;
}
