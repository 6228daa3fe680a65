import type { Context, Middleware } from "koa";
import {
  type AdapterOptions,
  dispatch,
  type Endings,
  ignoreRejection,
  type Location,
  type NativeStep,
  pass,
  type RouteSet,
  readSettings,
  toReply,
} from "#core";
import { locate, type NodeRequest, nativeStep, rewindOwnRead, splitSent, wrongHost } from "#host";
import { KoaExchange } from "./exchange.js";

export type {} from "./host-types.js";

/** The options of the Koa adapter. */
export type Options = AdapterOptions;

const ENDINGS: Endings<KoaExchange, "missed"> = {
  onMiss: () => "missed",
  onError(exchange, thrown) {
    throw exchange.response.failure(thrown);
  },
};

/**
 * Koa middleware that serves `routes`. A request that no route takes goes on to the next middleware.
 *
 * @example
 * app.use(turnout(routes, { controllers }));
 */
export function turnout(routes: RouteSet, options: Options = {}): Middleware {
  const settings = readSettings("koa", routes, options);
  return async function turnout(ctx, next) {
    if (typeof next !== "function" && next !== undefined) throw wrongHost("koa");
    const location = locateIn(ctx);
    if (!location) return next();
    const exchange = new KoaExchange(settings, ctx, location);
    const ending = dispatch(exchange, ENDINGS);
    // `undefined` means that a route has answered already, which needs no `await`.
    if (ending === undefined || (await ending) !== "missed") return;
    exchange.handBack();
    return next();
  };
}

/** Makes a target or a `use` entry of Koa middleware. After its `await next()`, `ctx` holds the answer. */
export function native(middleware: Middleware): NativeStep {
  return nativeStep<KoaExchange>("koa", middleware, async (exchange, next) => {
    const { response } = exchange;
    let passed = false;
    let inner: Promise<void> | undefined;
    const settle = async (result: unknown): Promise<void> => {
      passed = result === pass;
      if (!passed && !response.isAnswered(result)) await response.send(toReply(result));
    };
    response.checkpoint();
    rewindOwnRead(exchange.req);
    await middleware(exchange.ctx, () => {
      inner = next().then(settle);
      ignoreRejection(inner);
      return inner;
    });
    // As in Koa, middleware that does not call next() has answered, if only with the 404 that ctx starts with.
    if (!inner) response.isSettled = true;
    // Middleware that forgot to await next() still gets its answer. One that set its own keeps that.
    if (!response.isAnswered(undefined)) await inner;
    return passed && !response.isAnswered(undefined) ? pass : undefined;
  });
}

/** koa-mount keeps only the innermost prefix, so the whole one is read off the URL as sent. */
function locateIn(ctx: Context): Location | undefined {
  const req: NodeRequest = ctx.req;
  if (ctx.mountPath === undefined) return locate(req);
  return splitSent(ctx.originalUrl, ctx.url, req.baseUrl) ?? locate(req);
}

export default turnout;
