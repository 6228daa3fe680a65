import { isClass } from "../support/values.js";
import { camelCase } from "../support/words.js";

/** Calls an action with the context of a request. */
export type ActionHandler = (c: unknown) => unknown;

type Methods = Record<string, ActionHandler>;

/** The handler for one action of an object, a module or a class. A class gets an instance per request. */
export function findAction(controller: object, name: string): ActionHandler | undefined {
  const subject = unwrap(controller);
  const holder = isClass(subject) ? (subject.prototype as object) : subject;
  const spellings = [name, camelCase(name.replaceAll("-", "_"))];
  const key =
    spellings.find((spelling) => isAction(holder, spelling)) ??
    (isClass(subject) ? spellings.find((spelling) => fieldsOf(subject).includes(spelling)) : undefined);
  if (key === undefined) return undefined;
  const handle: ActionHandler = isClass(subject)
    ? (c) => (new subject() as Methods)[key]?.(c)
    : (c) => (subject as Methods)[key]?.(c);
  // So that `check` reads the action's own code, as it does an inline handler's.
  return Object.assign(handle, { toString: () => String((holder as Methods)[key] ?? subject) });
}

export function actionNamesOf(controller: object): string[] {
  const subject = unwrap(controller);
  return isClass(subject) ? [...methodsOf(subject.prototype), ...fieldsOf(subject)] : methodsOf(subject);
}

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
  // Node's EventEmitter is written in JavaScript, and a bundler may rename it, so it is known by its members.
  const isEmitter = ["emit", "setMaxListeners", "prependOnceListener"].every((name) => Object.hasOwn(layer, name));
  return (
    isEmitter || maker === EventTarget || /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(maker))
  );
}
