import { isPlainObject, isThenable, usageError } from "#core";
import type { NodeHandler } from "./call.js";

const HINT =
  "A function of two or more parameters is run as a Node app, on Node's own req and res. Write a handler, (c) => …, or wrap a host's own in native().";

/** Runs a plain function as a Node app, and says so where it was written for Express or Fastify instead. */
export function explainingMisuse(app: NodeHandler): NodeHandler {
  return (req, res, next) => {
    function checkResult(result: unknown): void {
      const isAnswer = isPlainObject(result) || Array.isArray(result) || typeof result === "string";
      if (isAnswer && !res.headersSent)
        throw usageError("not_a_node_app", `A target returned its answer, which nothing will send. ${HINT}`);
    }

    function explain(error: unknown): never {
      const lacksMethod =
        error instanceof TypeError && /^(?:res|response|reply)\.\w+ is not a function/.test(error.message);
      throw lacksMethod ? usageError("not_a_node_app", `${error.message}. ${HINT}`, error) : error;
    }

    let result: unknown;
    try {
      result = app(req, res, next);
    } catch (error) {
      explain(error);
    }
    return isThenable(result) ? result.then(checkResult, explain) : checkResult(result);
  };
}
