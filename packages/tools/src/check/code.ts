// Guesses from a function's source text whether it may return `pass`. Nothing is run.
import { actionKey } from "#core/tooling";

/**
 * Whether a route hands requests on to later routes:
 *
 * - `"may"`: its code mentions `pass` or `next("route")`, or its kind of target can decline a request
 * - `"never"`: nothing in its code can
 * - `{ unknown }`: the code does not show it, for the reason given
 */
export type Passing = "may" | "never" | { readonly unknown: string };

const NATIVE_CODE = /\{\s*\[native code\]\s*\}$/;
const FIRST_PARAM = /^(?:async\s+)?([\w$]+)\s*=>|^[^(]*\(\s*(?:\.\.\.)?([\w$]+)/;
const INLINE_FIELD = /([\w$]+)\s*=\s*(?:async\s*)?(?:([\w$]+)|\(\s*(?:\.\.\.)?([\w$]*)[^()]*\))\s*=>/g;
const KEYWORDS = /(?<![.\w$])(?:if|while|for|switch|catch|function|async|return|await)\s*$/;

/** Reads a handler or a `(c, next)` middleware. `subject` names it in a reason. `action` is its name in a controller. */
export function passingOfHandler(handler: unknown, subject: string, action = ""): Passing {
  const code = String(handler);
  if (NATIVE_CODE.test(code)) return unreadable(subject);
  if (/\bpass\b/.test(code)) return "may";
  // For an action that is a class field, the code is that of the whole class.
  const head = /^class\b/.test(code)
    ? [...code.matchAll(INLINE_FIELD)].find(([, name = ""]) => actionKey(name) === actionKey(action))?.slice(1)
    : (FIRST_PARAM.exec(code) ?? []);
  if (!head) return { unknown: `its ${subject} is a class field whose function is written elsewhere` };
  const contexts = ["arguments", head[1] || head[2] || "arguments"];
  return contexts.some((context) => returnsCallWith(code, context))
    ? { unknown: `its ${subject} returns the result of another function, which may be pass` }
    : "never";
}

/** Reads the function inside `native()`. Under Express, `next("route")` hands the request on. */
export function passingOfNative(source: unknown): Passing {
  const code = String(source);
  if (typeof source !== "function" || NATIVE_CODE.test(code)) return unreadable("native middleware");
  if (/\(\s*["'`]router?["'`]\s*\)/.test(code)) return "may";
  const params = /\(([^()]*)\)/.exec(code);
  const next = /^(?:[^,]*,){2}\s*([\w$]+)|\.\.\.([\w$]+)/.exec(params?.[1] ?? "");
  const name = escapeName(next?.[1] ?? next?.[2] ?? "arguments");
  const body = params ? code.slice(params.index + params[0].length) : code;
  // Any use of `next` other than next() and next(new Error(…)) might end up as next("route").
  const isOpen = new RegExp(`(?<![\\w$])(?:${name}|arguments)(?![\\w$]|\\s*\\(\\s*(?:\\)|new\\b))`).test(body);
  return isOpen ? { unknown: 'its native middleware may call next("route")' } : "never";
}

function unreadable(subject: string): Passing {
  return { unknown: `its ${subject} is a bound or built-in function, whose code cannot be read` };
}

function escapeName(name: string): string {
  return name.replaceAll("$", "\\$");
}

/** Whether the code gives `context` to a function and returns that result, as a wrapper does: `(c) => inner(c)`. */
function returnsCallWith(code: string, context: string): boolean {
  const asArgument = new RegExp(`(?<=[(,]\\s*(?:\\.\\.\\.)?)${escapeName(context)}(?=\\s*[,)])`, "g");
  return [...code.matchAll(asArgument)].some(({ index }) => {
    const open = bracketAround(code, index, -1);
    const before = code.slice(0, open);
    const after = code.slice(bracketAround(code, index, 1) + 1);
    const isCall = code[open] === "(" && /[\w$)\].]\s*$/.test(before) && !KEYWORDS.test(before);
    // Judged by what follows, these return no call's result: `f(c) {`, `(c) =>`, `f(c) && …`, `f(c) ? …`, `f(c).name`.
    if (!isCall || /^\s*(?:\{|=>|&&|\?(?!\?)|\.(?!then|catch|finally))/.test(after)) return false;
    const [, lead = ""] = /(return\b|=>|(?:const|let|var)?\s*[\w$]+\s*=(?![=>]))(?:(?!=>)[^;{}])*$/.exec(before) ?? [];
    const start = before.lastIndexOf(lead) + lead.length;
    // In c.json(load(c)) and [load(c)], the result is only data.
    if (lead === "" || new RegExp(`^\\s*(?:\\[|${escapeName(context)}\\.\\w+\\()`).test(code.slice(start)))
      return false;
    const variable = /([\w$]+)\s*=$/.exec(lead)?.[1];
    return !variable || new RegExp(`\\breturn\\s+${escapeName(variable)}(?![\\w$.[])`).test(after);
  });
}

/** The index of the bracket that encloses `from`, before or after it. */
function bracketAround(code: string, from: number, step: 1 | -1): number {
  const [deeper, shallower] = step === 1 ? ["([{", ")]}"] : [")]}", "([{"];
  let index = from;
  for (let depth = 0; index >= 0 && index < code.length; index += step) {
    if (deeper.includes(code.charAt(index))) depth++;
    else if (shallower.includes(code.charAt(index)) && depth-- === 0) break;
  }
  return index;
}
