import { isRule } from "../constraints/request.js";
import type { Route } from "../route/route.js";
import { isNativeStep } from "../route/target.js";
import { RouteDefinitionError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import type { Fields } from "../support/values.js";
import { isObjectLike, isPlainObject, own, show, toList } from "../support/values.js";

/** The options of any DSL call, once checked. */
export interface DeclaredOptions {
  to?: unknown;
  controller?: string;
  action?: string;
  module?: string;
  path?: string;
  at?: string;
  as?: string | null | false;
  via?: string | readonly string[];
  on?: "member" | "collection" | "new";
  constraints?: unknown;
  defaults?: Fields;
  anchor?: boolean;
  format?: boolean | string | RegExp;
  use?: Route["use"];
  schema?: Fields;
  only?: string | readonly string[];
  except?: string | readonly string[];
  param?: string;
  shallow?: boolean;
  shallowPath?: string;
  shallowPrefix?: string;
  pathNames?: Readonly<Record<string, string>>;
  concerns?: string | readonly string[];
  /** Every option that is none of the above. */
  extras?: Fields;
}

type OptionName = Exclude<keyof DeclaredOptions, "extras">;
export type OptionRule = readonly [fits: (value: unknown) => boolean, expected: string];

const isText = (value: unknown): boolean => typeof value === "string";
const isStep = (value: unknown): boolean => isNativeStep(value) || (typeof value === "function" && value.length < 3);
const TEXT: OptionRule = [isText, "a string"];
const TEXTS: OptionRule = [(value) => toList(value).every(isText), "a string or a list of strings"];
export const FLAG: OptionRule = [(value) => typeof value === "boolean", "true or false"];
export const OBJECT: OptionRule = [isPlainObject, "a plain object"];

const RULES: Readonly<Record<OptionName, OptionRule>> = {
  to: [() => true, ""],
  controller: TEXT,
  action: TEXT,
  module: TEXT,
  path: TEXT,
  at: TEXT,
  as: [(value) => isText(value) || value === false, "a name, or null for none"],
  via: TEXTS,
  on: [(value) => value === "member" || value === "collection" || value === "new", '"member", "collection" or "new"'],
  constraints: [
    (value) => isPlainObject(value) || isRule(value),
    "{ name: rule }, a function of the request, or an object with matches(request)",
  ],
  defaults: OBJECT,
  anchor: FLAG,
  format: [
    (value) => typeof value === "boolean" || isText(value) || value instanceof RegExp,
    "true, false, a string or a RegExp",
  ],
  use: [
    (value) => toList(value).every(isStep),
    "a list of (c, next) functions. Wrap (req, res, next) middleware in native()",
  ],
  schema: [isObjectLike, "an object such as { body: z.object({ … }) }"],
  only: TEXTS,
  except: TEXTS,
  param: [(value) => isText(value) && /^\w+$/.test(value as string), 'a bare name such as "slug", with no colon'],
  shallow: FLAG,
  shallowPath: TEXT,
  shallowPrefix: TEXT,
  pathNames: [
    (value) => isPlainObject(value) && Object.values(value).every(isText),
    'an object such as { new: "neu" }',
  ],
  concerns: TEXTS,
};

const SHARED = ["as", "constraints", "defaults", "use", "via"] as const;
const TARGETED = [...SHARED, "to", "controller", "action", "module", "path", "format"] as const;
const SCOPED = [...TARGETED, "only", "except", "shallow", "shallowPath", "shallowPrefix", "pathNames"] as const;

const OPTIONS_OF = {
  route: [...TARGETED, "on", "anchor", "schema"],
  scope: SCOPED,
  resource: [...SCOPED, "param", "concerns", "schema"],
  mount: [...SHARED, "at", "on", "format"],
} satisfies Record<string, readonly OptionName[]>;

export const OPTION_NAMES: readonly string[] = Object.keys(RULES);

/** Where these would silently become params, the user surely meant the option. */
const NEVER_PARAMS: readonly string[] = ["anchor", "on", "schema", "concerns"];

/** `null` switches these off, as in `namespace("api", { path: null })`. For the others it is no value at all. */
const MEANING_OF_NULL: Fields = { as: null, path: "", module: "", shallow: false };

/** Other routers' words for `use`. */
const MIDDLEWARE_WORDS = /^(?:middlewares?|before\w*|preHandler|onRequest|guards?)$/;

export function readOptions(owner: keyof typeof OPTIONS_OF, given: unknown): DeclaredOptions {
  if (given === undefined || given === null) return {};
  if (!isPlainObject(given)) throw badOption(`The options of a ${owner} are ${show(given)}. Give a plain object.`);
  const known: readonly string[] = OPTIONS_OF[owner];
  const options: Record<string, unknown> = {};
  const extras: [string, unknown][] = [];
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const constrainsSegment = value instanceof RegExp && (key === "controller" || key === "action");
    if (known.includes(key) && !constrainsSegment) {
      if (value !== null) checkOption(key, value, RULES[key as OptionName]);
      options[key] = value ?? (owner !== "scope" && key === "path" ? undefined : own(MEANING_OF_NULL, key));
    } else if (NEVER_PARAMS.includes(key)) {
      throw badOption(
        `A ${owner} takes no "${key}" option. Move it to a ${key === "concerns" ? "resource" : "route"}.`,
      );
    } else if (isObjectLike(value) && !(value instanceof RegExp)) {
      throw badOption(
        `A ${owner} has no option "${key}".${didYouMean(MIDDLEWARE_WORDS.test(key) ? "use" : key, known)} To make it a param, put it in defaults.`,
      );
    } else {
      extras.push([key, value]);
    }
  }
  if (extras.length > 0) options.extras = Object.fromEntries(extras);
  return options;
}

export function checkOption(key: string, value: unknown, [fits, expected]: OptionRule): void {
  if (!fits(value)) throw badOption(`The option "${key}" is ${show(value)}. Give ${expected}.`);
}

export function badOption(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_option", message);
}
