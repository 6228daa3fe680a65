import { IncomingMessage } from "node:http";
import { hasMethod, usageError } from "#core";
import type { NodeRequest } from "../location.js";
import type { NodeHandler } from "./call.js";

/** Runs an Express app, which swaps the prototypes of the request and the response for its own. */
export function expressApp(app: NodeHandler): NodeHandler {
  return (req, res, next) => {
    if (req instanceof IncomingMessage) {
      // Express 4 would take the `query` getter of an Express 5 host for a parsed query, and then lose it.
      if (hasMethod(req, "accepts")) Object.setPrototypeOf(req, IncomingMessage.prototype);
    } else {
      pinMembers(req);
      pinMembers(res);
    }
    return app(req, res, next);
  };
}

/** A bare router needs `res.json` and the like, which under another host only an Express app can supply. */
export async function routerInApp(router: NodeHandler): Promise<NodeHandler> {
  const createApp = await import("express").then(
    (module) => module.default,
    (error) => {
      throw usageError(
        "express_missing",
        "A mounted Express router needs the express package. Install it, or mount an Express app.",
        error,
      );
    },
  );
  const paramsOf = new WeakMap<NodeRequest, unknown>();
  const shell = createApp().disable("x-powered-by");
  shell.use((req, res, next) => router(Object.assign(req, { params: paramsOf.get(req) }), res, next));
  const run = expressApp(shell as unknown as NodeHandler);
  return (req, res, next) => {
    paramsOf.set(req, req.params);
    return run(req, res, next);
  };
}

/**
 * Copies the prototype's members onto the object. HTTP/2's objects, and the fakes of `fastify.inject`, would lose them
 * when Express swaps the prototype.
 */
function pinMembers(object: object): void {
  const prototype = Object.getPrototypeOf(object);
  for (const key of Reflect.ownKeys(prototype)) {
    if (key === "constructor" || Object.hasOwn(object, key)) continue;
    Object.defineProperty(object, key, Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor);
  }
}
