// For calls into user code that no request is waiting on. There, a throw or a rejection would end the process.
import { isThenable } from "./promises.js";
import { isObjectLike } from "./values.js";

/** Must not throw. */
type OnFailure = (thrown: unknown) => void;

/**
 * Calls `run`, and gives its throw or its rejection to `onFailure`. Where `run` is async, this returns a promise that
 * settles after it and never rejects.
 */
export function guard(run: () => unknown, onFailure: OnFailure): Promise<unknown> | undefined {
  try {
    const result = run();
    return isThenable(result) ? Promise.resolve(result).catch(onFailure) : undefined;
  } catch (thrown) {
    return void onFailure(thrown);
  }
}

/** Asks a function that must answer at once. A throw counts as no, and so does a promise. */
export function guardQuestion(ask: () => unknown, onFailure: OnFailure): boolean {
  let answer: unknown;
  const pending = guard(() => {
    answer = ask();
    return answer;
  }, onFailure);
  if (pending) onFailure(new TypeError("The function returned a promise. Return true or false at once."));
  return !pending && Boolean(answer);
}

type Listener = ((event: unknown) => unknown) | { handleEvent(event: unknown): unknown };

/** Guards each listener that `target` gets from here on through `addEventListener`, or a setter such as `onabort`. */
export function guardListeners(
  target: Record<"addEventListener" | "removeEventListener", (...args: never) => unknown>,
  onFailure: OnFailure,
): void {
  // The same wrapper each time, so that a listener can be removed.
  const wrappers = new WeakMap<Listener, Listener>();
  function wrap(listener: Listener): Listener {
    const call = (event: unknown): unknown =>
      typeof listener === "function" ? listener.call(target, event) : listener.handleEvent(event);
    const wrapper = wrappers.get(listener) ?? ((event: unknown) => guard(() => call(event), onFailure));
    wrappers.set(listener, wrapper);
    return wrapper;
  }
  for (const name of ["addEventListener", "removeEventListener"] as const) {
    const method = target[name];
    const value = (type: string, listener: unknown, options?: unknown): unknown =>
      Reflect.apply(method, target, [type, isObjectLike(listener) ? wrap(listener as never) : listener, options]);
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}
