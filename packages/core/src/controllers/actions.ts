import { usageError } from "../support/errors.js";
import { andThen } from "../support/promises.js";
import { isClass, isObjectLike, show } from "../support/values.js";
import { camelCase } from "../support/words.js";
import { type ControllerClass, type FieldLister, instanceFields, isAction, methodsOf } from "./members.js";

/** Calls an action with the context of a request. */
export type ActionHandler = (c: unknown) => unknown;

/** The adapter's `createController`. */
export type ControllerFactory = (controller: ControllerClass, c: unknown) => unknown;

/**
 * The key of that function on a context. It travels there because `action()` makes its handler before any adapter
 * exists.
 */
export const FACTORY: unique symbol = Symbol.for("turnout.createController");

type Methods = Record<string, ActionHandler>;

/** The handler for one action of an object, a module or a class. A class gets an instance per request. */
export function findAction(
  controller: object,
  name: string,
  fieldsOf: FieldLister = instanceFields,
): ActionHandler | undefined {
  const subject = unwrap(controller);
  const holder = isClass(subject) ? (subject.prototype as object) : subject;
  const spellings = [name, camelCase(name.replaceAll("-", "_"))];
  const key =
    spellings.find((spelling) => isAction(holder, spelling)) ??
    (isClass(subject) ? spellings.find((spelling) => fieldsOf(subject).includes(spelling)) : undefined);
  if (key === undefined) return undefined;
  const handle: ActionHandler = isClass(subject)
    ? (c) => callOnInstance(subject, key, c)
    : (c) => (subject as Methods)[key]?.(c);
  // `turnout check` reads a handler's source to see whether it may return `pass`, and must get the action's, not this
  // wrapper's.
  return Object.assign(handle, { toString: () => String((holder as Methods)[key] ?? subject) });
}

export function actionNamesOf(controller: object, fieldsOf: FieldLister = instanceFields): string[] {
  const subject = unwrap(controller);
  return isClass(subject) ? [...methodsOf(subject.prototype), ...fieldsOf(subject)] : methodsOf(subject);
}

function callOnInstance(controller: ControllerClass, key: string, c: unknown): unknown {
  const create = (c as { [FACTORY]?: ControllerFactory } | undefined)?.[FACTORY];
  const call = (instance: unknown): unknown => {
    if (isObjectLike(instance) && typeof instance[key] === "function") return (instance as Methods)[key]?.(c);
    const hint = create ? "Add the method, or return an instance of the class from createController." : "Add it.";
    throw usageError("missing_actions", `${controller.name}#${key} is no method of ${show(instance)}. ${hint}`);
  };
  return create ? andThen(create(controller, c), call) : call(new controller());
}

/** For a module whose default export is a class or an object, gives that export. */
function unwrap(controller: object): object {
  const inner: unknown = Object.hasOwn(controller, "default")
    ? (controller as { default: unknown }).default
    : undefined;
  return isClass(inner) || (typeof inner === "object" && inner !== null) ? unwrap(inner) : controller;
}
