import type { RouteMatch } from "../recognition/match.js";
import type { IncomingRequest } from "../recognition/request.js";
import type { AppTarget } from "../route/route.js";
import type { Logger } from "../support/logger.js";
import type { Native } from "../support/native.js";
import type { MaybePromise } from "../support/promises.js";
import type { State } from "./context.js";
import type { HeaderValue, Reply } from "./reply.js";

/** One request and its response on some host. This is all that dispatch knows of frameworks. */
export interface Exchange extends IncomingRequest {
  readonly native: Native;
  readonly state: State;
  /** What a reply with no status of its own would get: 200, unless a handler set another on the host. */
  readonly status: number;
  /** A child of the host's logger that carries the route. */
  logger(pattern: string): Logger;
  body(): Promise<unknown>;
  setHeader(name: string, value: HeaderValue): void;
  /** A route is about to run: shows its params and pattern to the host. */
  enter(match: RouteMatch): void;
  /** That route passed: takes back all that it changed on the host's request and response. */
  leave(): void;
  /** Hands the request to another app. Resolves to a result, which may be `pass`. */
  runApp(target: AppTarget, base: string, url: string): Promise<unknown>;
  /** Whether `result` needs no sending, because the handler answered through the host's own objects. */
  isAnswered(result: unknown): boolean;
  send(reply: Reply): MaybePromise<void>;
  /** Runs `cleanUp` when the response is over, however it ends. */
  afterwards(cleanUp: () => void): void;
}
