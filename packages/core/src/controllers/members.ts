import { isClass } from "../support/values.js";

export type ControllerClass = new () => object;

/** A way to list the actions that a class has as fields, `show = (c) => …`, which only its instances hold. */
export type FieldLister = (controller: ControllerClass) => readonly string[];

/**
 * Finds a field in a class's source: `show = …`, or `(this, "show", …)` once compiled. Plain data, such as `= 1`, is
 * skipped.
 */
const ASSIGNMENT =
  /(?:([\w$]+)\s*=|["']([\w$-]+)["']\]?\s*[=,])\s*(?!(?:new|true|false|null|undefined|void)\b)[a-z_$(]/gi;

const fieldsByClass = new WeakMap<object, readonly string[]>();

/** Whether `name` is a method that the user wrote and did not mark as private. */
export function isAction(subject: object, name: string): boolean {
  const layer = layersOf(subject).find((each) => Object.hasOwn(each, name));
  if (!layer || isPrivate(name)) return false;
  const property = Object.getOwnPropertyDescriptor(layer, name) as PropertyDescriptor;
  // Loaders and bundlers export through getters. Any other getter is the user's code, and must not run here.
  const isExport =
    "__esModule" in layer ||
    Reflect.get(layer, Symbol.toStringTag) === "Module" ||
    (property.enumerable && !property.configurable);
  const value: unknown = isExport ? Reflect.get(layer, name) : property.value;
  return typeof value === "function" && !isClass(value);
}

export function methodsOf(subject: object): string[] {
  return layersOf(subject)
    .flatMap(Object.getOwnPropertyNames)
    .filter((name) => isAction(subject, name));
}

/** Makes one instance to see its fields. */
export const instanceFields: FieldLister = (controller) => {
  let fields = fieldsByClass.get(controller);
  if (!fields) {
    try {
      fields = methodsOf(new controller());
    } catch {
      // The constructor needs the arguments that createController gives.
      fields = declaredFields(controller);
    }
    fieldsByClass.set(controller, fields);
  }
  return fields;
};

/** Reads the fields off the class's code, where no instance may be made. It may list too many. */
export const declaredFields: FieldLister = (controller) =>
  layersOf(controller.prototype)
    .flatMap((layer) => [...Function.prototype.toString.call(layer.constructor).matchAll(ASSIGNMENT)])
    .map(([, plain, quoted]) => plain ?? (quoted as string))
    .filter((name) => !isPrivate(name));

function isPrivate(name: string): boolean {
  return name.startsWith("_") || name in Object.prototype;
}

/** An object and its prototypes, as far as the user wrote them. */
function layersOf(subject: object | null): object[] {
  return subject && !isBuiltIn(subject) ? [subject, ...layersOf(Object.getPrototypeOf(subject))] : [];
}

function isBuiltIn(layer: object): boolean {
  const maker: unknown = Object.getOwnPropertyDescriptor(layer, "constructor")?.value;
  if (typeof maker !== "function" || maker.prototype !== layer) return false;
  // Node's EventEmitter is written in JavaScript, and core cannot import it, so it is known by its members.
  const isEmitter = ["emit", "setMaxListeners", "prependOnceListener"].every((name) => Object.hasOwn(layer, name));
  return (
    isEmitter || maker === EventTarget || /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(maker))
  );
}
