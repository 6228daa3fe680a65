import type { RequestHandler } from "express";
import { type AdapterOptions, dispatch, type NativeStep, type RouteSet, readSettings } from "#core";
import { connectStep, locate, type NodeHandler, wrongHost } from "#host";
import { ExpressExchange } from "./exchange.js";
import { shareShapes } from "./shapes.js";

export type {} from "./host-types.js";

/** The options of the Express adapter. */
export type Options = AdapterOptions;

/**
 * Express middleware that serves `routes`. A request that no route takes goes on to the next middleware.
 *
 * @example
 * app.use(turnout(routes, { controllers }));
 */
export function turnout(routes: RouteSet, options: Options = {}): RequestHandler {
  const settings = readSettings("express", routes, options);
  return function turnout(req, res, next) {
    if (typeof res === "function") throw wrongHost("express");
    shareShapes(req, res);
    const location = locate(req);
    if (!location) return next();
    const exchange = new ExpressExchange(settings, req, res, location);
    dispatch(exchange, {
      onMiss() {
        exchange.handBack();
        next();
      },
      onError: (_, thrown) => next(exchange.response.failure(thrown)),
    });
  };
}

/** Makes a target or a `use` entry of an Express handler or middleware. */
export function native(handler: RequestHandler): NativeStep {
  return connectStep("express", handler as NodeHandler);
}

export default turnout;
