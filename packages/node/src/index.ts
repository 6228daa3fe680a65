import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";
import {
  type AdapterOptions,
  answerError,
  answerNotFound,
  dispatch,
  type Endings,
  errorReporter,
  guard,
  type NativeStep,
  type RouteSet,
  readSettings,
} from "#core";
import { connectStep, cutOff, locate, wrongHost } from "#host";
import { ServerExchange } from "./exchange.js";
import { compileTrust, TRUST_PROXY, type TrustProxy } from "./proxy.js";

export type {} from "./host-types.js";

/** The options of the `node:http` adapter. Here `methodNotAllowed` is on by default. */
export interface Options extends AdapterOptions {
  /** Whose `X-Forwarded-For`, `-Host` and `-Proto` headers count. By default, nobody's. */
  readonly trustProxy?: TrustProxy;
}

/** Written as a method, so that middleware typed with Express's request and response fits. */
type ConnectMiddleware = {
  middleware(req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void): unknown;
}["middleware"];

const ENDINGS: Endings<ServerExchange, unknown> = {
  onMiss: (exchange) =>
    answerOrCutOff(exchange, () => (exchange.response.headersSent ? exchange.res.end() : answerNotFound(exchange))),
  onError: (exchange, thrown) =>
    answerOrCutOff(exchange, () => answerError(exchange, exchange.response.failure(thrown))),
};

/** Middleware may have wrapped the methods of `res` in code that throws, and no framework is there to catch that. */
function answerOrCutOff(exchange: ServerExchange, answer: () => unknown): void {
  guard(answer, (thrown) => {
    errorReporter(exchange, "The response could not be sent")(thrown);
    cutOff(exchange.res);
  });
}

/** Fits `createServer` of node:http, node:https and node:http2. */
type Listener = RequestListener & ((req: Http2ServerRequest, res: Http2ServerResponse) => void);

/**
 * A request listener that serves `routes`, and answers misses and errors itself.
 *
 * @example
 * createServer(turnout(routes, { controllers })).listen(3000);
 */
export function turnout(routes: RouteSet, options: Options = {}): Listener {
  const { methodNotAllowed = true } = options;
  const settings = readSettings("node", routes, { ...options, methodNotAllowed }, { trustProxy: TRUST_PROXY });
  const trust = compileTrust(options.trustProxy);
  const listener: RequestListener = (req, res) => {
    if (typeof res === "function") throw wrongHost("node");
    const location = locate(req);
    const exchange = new ServerExchange(settings, trust, req, res, location ?? { base: "", url: req.url ?? "" });
    if (options.logger !== false) exchange.logWhenOver();
    if (!location) return answerNotFound(exchange);
    dispatch(exchange, ENDINGS);
  };
  return listener as Listener;
}

/** Makes a target or a `use` entry of a `(req, res, next)` function. It runs under every adapter. */
export function native(middleware: ConnectMiddleware): NativeStep {
  return connectStep(undefined, middleware);
}

export default turnout;
