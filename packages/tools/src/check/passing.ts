import type { Route } from "#core";
import { type ControllerMap, provisionOf } from "#core/tooling";
import { type Passing, passingOfHandler, passingOfNative } from "./code.js";

/** Tells whether routes hand requests on. Without controllers, a `"controller#action"` is taken to answer. */
export function createPassingTest(controllers: ControllerMap | undefined): (route: Route) => Passing {
  const known = new Map<unknown, Passing>();

  function read(code: unknown, reader: () => Passing): Passing {
    const passing = known.get(code) ?? reader();
    known.set(code, passing);
    return passing;
  }

  function ofTarget(route: Route): Passing {
    const { target, record } = route;
    switch (target.kind) {
      case "action": {
        if (route.isDynamic) return "may";
        if (!controllers) return "never";
        const handler = controllers.handlerFor(route, route.action);
        if (handler)
          return read(`${record.action} ${handler}`, () => passingOfHandler(handler, "action", route.action.action));
        return {
          unknown: `its action ${record.controller}#${record.action} is missing, so missingActions: "pass" would skip it`,
        };
      }
      case "handler": {
        // Redirects and WebSocket routes are turnout's own handlers, which always answer.
        if (target.redirects !== undefined || target.needsNode) return "never";
        const code = target.source ?? target.handle;
        return read(code, () => passingOfHandler(code, "handler", target.action));
      }
      case "app":
        return ["connect", "express", "router"].includes(target.appKind) ? "may" : "never";
      default:
        return "may";
    }
  }

  return (route) => {
    const ofSteps = route.use.map(({ step }) =>
      read(step, () =>
        typeof step === "function"
          ? passingOfHandler(provisionOf(step)?.load ?? step, "middleware")
          : passingOfNative(step.source),
      ),
    );
    const all = [...ofSteps, ofTarget(route)];
    return all.includes("may") ? "may" : (all.find((passing) => passing !== "never") ?? "never");
  };
}
