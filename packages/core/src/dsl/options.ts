import { isRule } from "../constraints/request.js";
import { FASTIFY_OPTION_NAMES } from "../route/fastify.js";
import type { Limits } from "../route/limits.js";
import type { UseEntry } from "../route/route.js";
import { ANYTHING, badOption, checkOption, FLAG, OBJECT, type OptionRule, TEXT } from "../support/options.js";
import { didYouMean } from "../support/suggest.js";
import { type Fields, isObjectLike, isPlainObject, own, show, toList } from "../support/values.js";
import { RESOURCE_ACTIONS, readFastify, readLimits, readMeta, readOpenApi } from "./annotations.js";
import { readUse } from "./use.js";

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
  use?: readonly UseEntry[];
  fastify?: Fields;
  meta?: Fields;
  openapi?: Fields;
  limits?: Limits;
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
type ReadName = keyof typeof READERS;

const [isText] = TEXT;
const TEXTS: OptionRule = [(value) => toList(value).every(isText), "a string or a list of strings"];

/** The options that are converted as well as checked. */
const READERS = {
  use: readUse,
  // A resource's is read after its block, which may declare the actions that it names.
  fastify: (value, owner) => (owner === "resource" ? expectObject("fastify", value) : readFastify(value)),
  limits: readLimits,
  meta: readMeta,
  openapi: (value, owner) => readOpenApi(value, owner === "resource" ? RESOURCE_ACTIONS : []),
} satisfies Record<string, (value: unknown, owner: string) => unknown>;

const RULES: Readonly<Record<Exclude<OptionName, ReadName>, OptionRule>> = {
  to: ANYTHING,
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

/** These are options only where they hold an object. `meta: "x"` is a param, as any unknown option is. */
const OBJECT_OPTIONS = ["fastify", "limits", "meta", "openapi"] as const;

const SHARED = ["as", "constraints", "defaults", "use", "via", "schema", ...OBJECT_OPTIONS] as const;
const TARGETED = [...SHARED, "to", "controller", "action", "module", "path", "format"] as const;
const SCOPED = [...TARGETED, "only", "except", "shallow", "shallowPath", "shallowPrefix", "pathNames"] as const;

const OPTIONS_OF = {
  route: [...TARGETED, "on", "anchor"],
  scope: SCOPED,
  resource: [...SCOPED, "param", "concerns"],
  mount: [...SHARED, "at", "on", "format"],
} satisfies Record<string, readonly OptionName[]>;

export const OPTION_NAMES: readonly string[] = [...Object.keys(RULES), "use"];

/** An unknown option becomes a param. These are refused instead, on a call that does not take them. */
const NEVER_PARAMS: readonly string[] = ["anchor", "on", "concerns"];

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
    const isObject = isObjectLike(value) && !(value instanceof RegExp);
    const isParam = !isObject && (OBJECT_OPTIONS as readonly string[]).includes(key);
    if (known.includes(key) && !constrainsSegment && !isParam) {
      if (value !== null) options[key] = readOption(key, value, owner);
      else options[key] = owner !== "scope" && key === "path" ? undefined : own(MEANING_OF_NULL, key);
    } else if (NEVER_PARAMS.includes(key)) {
      throw badOption(
        `A ${owner} takes no "${key}" option. Move it to a ${key === "concerns" ? "resource" : "route"}.`,
      );
    } else if (isObject) {
      throw badOption(`A ${owner} has no option "${key}".${hintFor(key, known)}`);
    } else {
      extras.push([key, value]);
    }
  }
  if (extras.length > 0) options.extras = Object.fromEntries(extras);
  return options;
}

function expectObject(key: string, value: unknown): unknown {
  checkOption(key, value, OBJECT);
  return value;
}

function hintFor(key: string, known: readonly string[]): string {
  const fastify = FASTIFY_OPTION_NAMES.includes(key) ? ` For Fastify's option, write fastify: { ${key}: … }.` : "";
  if (MIDDLEWARE_WORDS.test(key)) return ` Did you mean "use"?${fastify}`;
  return `${fastify || didYouMean(key, known)} To make it a param, put it in defaults.`;
}

function readOption(key: string, value: unknown, owner: string): unknown {
  if (Object.hasOwn(READERS, key)) return READERS[key as ReadName](value, owner);
  checkOption(key, value, RULES[key as keyof typeof RULES]);
  return value;
}
