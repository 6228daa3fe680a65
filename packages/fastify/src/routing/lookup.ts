import type { Readable } from "node:stream";
import type { Location, Params, RouteMatch, State } from "#core";
import type { BodyOutcome, NodeRequest } from "#host";
import type { FastifyRoute, Registration } from "./registration.js";

export const LOOKUP: unique symbol = Symbol("turnout.lookup");

export type RoutedRequest = NodeRequest & { [LOOKUP]?: Lookup | undefined };

/** What a request keeps when Fastify routes it again. */
export interface History {
  readonly passed: RouteMatch[];
  /** The registrations in which no route answered it. */
  readonly declined: Registration[];
  state: State | undefined;
  reroutes: number;
}

/** What one registration makes of a request. `route-search.ts` fills it in. */
export interface Lookup extends Location {
  readonly registration: Registration;
  readonly req: RoutedRequest;
  readonly sentMethod: string;
  baseParams: Params | undefined;
  /** The verb that hooks see. */
  method: string;
  /** `method` is from an override that dispatch has yet to check, since hooks may change the headers. */
  isMethodGuessed: boolean;
  /** The route that hooks and logs are shown: the likeliest at first, and then the one that runs. */
  match: RouteMatch | undefined;
  /** The verb that `match` was found for. */
  matchedMethod: string;
  /** The Fastify route that the request enters. */
  route: FastifyRoute;
  wanted: boolean;
  /** No constraint or override was involved in `match`, so dispatch can start from it. */
  isCertain: boolean;
  /** `match` may yet fail a constraint that is user code. */
  hasLateChecks: boolean;
  /** A `_method` in the body may send the request to another route. */
  awaitsForm: boolean;
  /** How many routes may get the request, and the most that one of them reads. Counted only if it may be rerouted. */
  candidates: number;
  largestBodyLimit: number;
  history: History | undefined;
  /** The pattern that the request's logger was made with. */
  loggedPattern: string | undefined;
  /** The stream that turnout's parser was given, and what came of reading it. */
  payload: Readable | undefined;
  parsed: BodyOutcome | undefined;
  /** A mounted app may get the request. */
  keepsBodyUnread: boolean;
  /** Forwarded headers were met before the app's trust setting was known. */
  needsTrust: boolean;
}

/** It is a literal, because V8 builds those in place and calls out for a class with fields. */
export function createLookup(
  registration: Registration,
  req: RoutedRequest,
  { base, url, baseParams }: Location,
  sentMethod: string,
): Lookup {
  return {
    registration,
    req,
    base,
    url,
    baseParams,
    sentMethod,
    method: sentMethod,
    isMethodGuessed: false,
    match: undefined,
    matchedMethod: sentMethod,
    route: registration.wildcard,
    wanted: false,
    isCertain: true,
    hasLateChecks: false,
    awaitsForm: false,
    candidates: 0,
    largestBodyLimit: 0,
    history: undefined,
    loggedPattern: undefined,
    payload: undefined,
    parsed: undefined,
    keepsBodyUnread: false,
    needsTrust: false,
  };
}

export function mayHaveBody({ sentMethod }: Lookup): boolean {
  return sentMethod !== "GET" && sentMethod !== "HEAD";
}

/** The likeliest route's own Fastify route, unless that would parse a body that a mounted app may need. */
export function ownRouteOf(lookup: Lookup): FastifyRoute | undefined {
  if (lookup.match === undefined) return undefined;
  const own = lookup.registration.exposedRouteOf(lookup.match);
  const losesBody = lookup.keepsBodyUnread && !own?.keepsBodyUnread && mayHaveBody(lookup);
  return losesBody && !own?.isCustom ? undefined : own;
}

export function historyOf(lookup: Lookup): History {
  lookup.history ??= { passed: [], declined: [], state: undefined, reroutes: 0 };
  return lookup.history;
}
