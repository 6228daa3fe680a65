import type { Params } from "../pattern/params.js";
import type { RouteMatch } from "../recognition/match.js";
import type { IncomingRequest } from "../recognition/request.js";
import type { Reply } from "../reply/reply.js";
import type { AppTarget } from "../route/route.js";
import { type AsyncContext, captureAsyncContext } from "../support/async-context.js";
import type { Logger } from "../support/logger.js";
import type { Native, RequestHeaders } from "../support/native.js";
import { ignoreRejection, type MaybePromise } from "../support/promises.js";
import { childLogger } from "../support/safe-log.js";
import type { Fields } from "../support/values.js";
import type { Lifecycle } from "./lifecycle.js";
import { Responder } from "./response-writer.js";
import type { AdapterSettings } from "./settings.js";
import type { State } from "./state.js";

/** A URL split at the prefix that the routes are served under. */
export interface Location {
  readonly base: string;
  readonly url: string;
  /** The params of that prefix, as in `/orgs/:org`. */
  readonly baseParams?: Params | undefined;
}

/** What becomes of a matched route: it runs, it is left out, or the host has sent the request to it another way. */
export type Admission = "run" | "skip" | "rerouted";

const UNREAD: unique symbol = Symbol("unread");

/** One request and its response. Dispatch knows a host only through this, and each adapter extends it. */
export abstract class Exchange extends Responder implements IncomingRequest {
  declare readonly settings: AdapterSettings;
  declare readonly base: string;
  declare readonly url: string;
  declare readonly baseParams: Params | undefined;
  /** The verb on the wire, before any method override. */
  declare sentMethod: string;
  /** The route that is running. */
  declare match: RouteMatch | undefined;
  /** What `c.setUrlDefaults` was given. */
  declare urlDefaults: Fields | undefined;
  /** The replies that the running handler or middleware has built, for telling whether it dropped one. */
  declare builtReplies: Reply[] | undefined;
  declare private ownState: State | undefined;
  declare private bodyOnceRead: unknown;
  /** The life cycle, once something has needed it. */
  declare protected ownLifecycle: Lifecycle | undefined;
  declare private streamContext: AsyncContext | undefined;

  constructor(settings: AdapterSettings, method: string, location: Location) {
    super(method);
    this.settings = settings;
    this.base = location.base;
    this.url = location.url;
    this.baseParams = location.baseParams;
    this.sentMethod = method;
    this.match = undefined;
    this.urlDefaults = undefined;
    this.builtReplies = undefined;
    this.ownState = undefined;
    this.bodyOnceRead = UNREAD;
    this.ownLifecycle = undefined;
    this.streamContext = undefined;
  }

  abstract get headers(): RequestHeaders;
  abstract get authority(): string;
  abstract get protocol(): string;
  abstract get ip(): string;
  abstract get native(): Native;
  abstract get log(): Logger;

  get wholeUrl(): string {
    return this.base + this.url;
  }

  get state(): State {
    this.ownState ??= {};
    return this.ownState;
  }

  /** Made at its first use, so that a plain request has none. */
  get lifecycle(): Lifecycle {
    this.ownLifecycle ??= this.createLifecycle();
    return this.ownLifecycle;
  }

  get signal(): AbortSignal {
    return this.lifecycle.signal;
  }

  /** Whether a whole answer has been given through the host's own objects. No further code may then run. */
  get isComplete(): boolean {
    return false;
  }

  /** Whether middleware that calls `next()` has refused the request all the same. */
  get isRefused(): boolean {
    return this.isComplete;
  }

  /** A child of the host's logger that carries the route. */
  logger(pattern: string): Logger {
    return childLogger(this.log, { route: pattern });
  }

  /** The parsed body, or a promise of it. It is read once. */
  body(): MaybePromise<unknown> {
    if (this.bodyOnceRead !== UNREAD) return this.bodyOnceRead;
    const body = this.readBody();
    // Where a handler forgets to await it, a client's bad body must not end the process.
    if (body instanceof Promise) ignoreRejection(body);
    this.bodyOnceRead = body;
    return body;
  }

  /** The async context in which the response's stream is read. The first call, from innermost in `use`, settles it. */
  keepAsyncContext(): AsyncContext {
    this.streamContext ??= captureAsyncContext();
    return this.streamContext;
  }

  /** Asked before each route runs. */
  admit(_match: RouteMatch): Admission {
    return "run";
  }

  /** A route is about to run: shows its params and pattern to the host. */
  enter(match: RouteMatch): void {
    this.match = match;
  }

  /** That route passed: takes back all that it changed on the host's request and response. */
  leave(): void {
    this.match = this.urlDefaults = this.builtReplies = this.streamContext = undefined;
    this.rollBack();
  }

  /** Hands the request to another app. Resolves to a result, which may be `pass`. */
  abstract runApp(target: AppTarget, base: string, url: string): Promise<unknown>;
  /** Whether `result` needs no sending, because the handler answered through the host's own objects. */
  abstract isAnswered(result: unknown): boolean;
  /** Never throws: a bad body is a rejected promise. */
  protected abstract readBody(): MaybePromise<unknown>;
  protected abstract createLifecycle(): Lifecycle;
}
