import { EventEmitter } from "node:events";
import { RouteDefinitionError } from "../errors.js";
import { declaring } from "../support/source.js";
import { didYouMean } from "../support/suggest.js";
import { isClass, isObjectLike, show } from "../support/values.js";
import { camelCase } from "../support/words.js";
import type { Handler } from "../types/context.js";
import { type Endpoint, endpoint } from "./endpoint.js";

type Methods = Record<string, Handler>;

/** The handler for one action of an object, a module or a class. A class gets an instance per request. */
export function findAction(controller: object, name: string): Handler | undefined {
  const subject = unwrap(controller);
  const holder = isClass(subject) ? (subject.prototype as object) : subject;
  const spellings = [name, camelCase(name.replaceAll("-", "_"))];
  const key =
    spellings.find((spelling) => isAction(holder, spelling)) ??
    (isClass(subject) ? spellings.find((spelling) => fieldsOf(subject).includes(spelling)) : undefined);
  if (key === undefined) return undefined;
  const handle: Handler = isClass(subject)
    ? (c) => (new subject() as Methods)[key]?.(c)
    : (c) => (subject as Methods)[key]?.(c);
  // So that `check` reads the action's own code, as it does an inline handler's.
  return Object.assign(handle, { toString: () => String((holder as Methods)[key] ?? subject) });
}

export function actionNamesOf(controller: object): string[] {
  const subject = unwrap(controller);
  return isClass(subject) ? [...methodsOf(subject.prototype), ...fieldsOf(subject)] : methodsOf(subject);
}

/** A target for one action of a controller that is in no `controllers` map: `action(Photos, "show")`. */
export const action: (controller: object, name: string) => Endpoint = declaring((controller, name) => {
  if (!isObjectLike(controller) || typeof name !== "string") {
    throw new RouteDefinitionError(
      "bad_target",
      `action() got ${show(controller)} and ${show(name)}. Give a class or an object, and an action's name.`,
    );
  }
  const owner = isClass(controller) ? controller.name : "controller";
  const handle = findAction(controller, name);
  if (handle) return endpoint({ kind: "handler", handle, label: `${owner}#${name}` });
  const mend = didYouMean(name, actionNamesOf(controller)) || " Add the method.";
  throw new RouteDefinitionError("missing_actions", `The ${owner} has no action "${name}".${mend}`);
});

/** A module whose default export is a class or an object stands for that. */
function unwrap(controller: object): object {
  const inner: unknown = Object.hasOwn(controller, "default")
    ? (controller as { default: unknown }).default
    : undefined;
  return isClass(inner) || (typeof inner === "object" && inner !== null) ? unwrap(inner) : controller;
}

/** An object and its prototypes, as far as the user wrote them. */
function layersOf(subject: object | null): object[] {
  return subject && !isBuiltIn(subject) ? [subject, ...layersOf(Object.getPrototypeOf(subject))] : [];
}

function isAction(subject: object, name: string): boolean {
  const layer = layersOf(subject).find((each) => Object.hasOwn(each, name));
  if (!layer || name.startsWith("_") || name in Object.prototype) return false;
  // Loaders export through getters. Any other getter is the user's code, and must not run here.
  const isModule = "__esModule" in layer || Reflect.get(layer, Symbol.toStringTag) === "Module";
  const value: unknown = isModule ? Reflect.get(layer, name) : Object.getOwnPropertyDescriptor(layer, name)?.value;
  return typeof value === "function" && !isClass(value);
}

function methodsOf(subject: object): string[] {
  return layersOf(subject)
    .flatMap(Object.getOwnPropertyNames)
    .filter((name) => isAction(subject, name));
}

const fieldsByClass = new WeakMap<object, string[]>();

/** Actions written as `show = (c) => …` exist only on instances, so one is made to see them. */
function fieldsOf(controller: new () => object): string[] {
  let fields = fieldsByClass.get(controller);
  if (!fields) {
    fields = methodsOf(new controller());
    fieldsByClass.set(controller, fields);
  }
  return fields;
}

function isBuiltIn(layer: object): boolean {
  const maker: unknown = Object.getOwnPropertyDescriptor(layer, "constructor")?.value;
  if (typeof maker !== "function" || maker.prototype !== layer) return false;
  return (
    maker === EventEmitter ||
    maker === EventTarget ||
    /\{ \[native code\] \}$/.test(Function.prototype.toString.call(maker))
  );
}
