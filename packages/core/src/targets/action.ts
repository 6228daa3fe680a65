import { underscore } from "inflected";
import { actionNamesOf, findAction } from "../controllers/actions.js";
import { declaredFields } from "../controllers/members.js";
import { withCallSite } from "../support/call-site.js";
import { RouteDefinitionError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { isClass, isObjectLike, show } from "../support/values.js";
import { type Endpoint, endpoint } from "./endpoint.js";

/**
 * A target for one action of a controller that is in no `controllers` map.
 *
 * @example
 * r.get("photos/:id", action(Photos, "show"));
 */
export const action: (controller: object, name: string) => Endpoint = withCallSite((controller, name) => {
  if (!isObjectLike(controller) || typeof name !== "string") {
    throw new RouteDefinitionError(
      "bad_target",
      `action() got ${show(controller)} and ${show(name)}. Give a class or an object, and an action's name.`,
    );
  }
  const owner = isClass(controller) ? controller.name : "controller";
  // The class's constructor may need what createController passes, so its source is searched before `new` is tried.
  const handle = findAction(controller, name, declaredFields) ?? findAction(controller, name);
  const className = isClass(controller) ? underscore(owner.replace(/Controller$/, "")) || undefined : undefined;
  if (handle)
    return endpoint({ kind: "handler", handle, label: `${owner}#${name}`, action: name, controller: className });
  const hint = didYouMean(name, actionNamesOf(controller)) || " Add the method.";
  throw new RouteDefinitionError("missing_actions", `The ${owner} has no action "${name}".${hint}`);
});
