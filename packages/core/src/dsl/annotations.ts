// Checks and copies the options that describe a route and take no part in matching: `fastify`, `openapi` and `meta`.

import { FASTIFY_HOOKS } from "../route/fastify.js";
import type { Limits } from "../route/limits.js";
import type { OpenApiOptions } from "../route/openapi.js";
import { badOption, checkOption, FLAG, isPositiveInteger, OBJECT, type OptionRule, TEXT } from "../support/options.js";
import { didYouMean } from "../support/suggest.js";
import { type Fields, isPlainObject, own, toList } from "../support/values.js";

export const RESOURCE_ACTIONS: readonly string[] = ["index", "create", "new", "show", "update", "destroy", "edit"];

/** A key set to `undefined` must not replace what an outer scope gave. */
function definedEntries(option: string, given: unknown): [string, unknown][] {
  checkOption(option, given, OBJECT);
  return Object.entries(given as Fields).filter(([, value]) => value !== undefined);
}

const HOOKS: OptionRule = [
  (value) => toList(value).every((hook) => typeof hook === "function"),
  "a function or a list of functions",
];
const SET_BY_ROUTE = ["method", "url", "path", "handler"];

/** Unknown keys are kept, since Fastify plugins add their own. */
export function readFastify(given: unknown): Fields {
  return Object.fromEntries(
    definedEntries("fastify", given).map(([key, value]) => {
      if (FASTIFY_HOOKS.includes(key)) {
        checkOption(`fastify.${key}`, value, HOOKS);
        return [key, [...toList(value)]];
      }
      if (key === "config") return [key, Object.fromEntries(definedEntries("fastify.config", value))];
      if (SET_BY_ROUTE.includes(key))
        throw badOption(`The option "fastify" cannot set "${key}": the route itself gives that. Remove it.`);
      if (RESOURCE_ACTIONS.includes(key) && isPlainObject(value)) {
        throw badOption(
          `The option "fastify" names the action "${key}", which only works on a resource that has it. Move it there.`,
        );
      }
      // Fastify would ignore a misspelt hook, and the route would be left unguarded.
      const hint = didYouMean(key, FASTIFY_HOOKS, 1);
      if (hint) throw badOption(`Fastify has no hook "${key}".${hint}`);
      return [key, value];
    }),
  );
}

const areTexts = (value: unknown): boolean => Array.isArray(value) && value.every(TEXT[0]);

const OPENAPI_RULES: Readonly<Record<keyof OpenApiOptions, OptionRule>> = {
  summary: TEXT,
  description: TEXT,
  tags: [areTexts, "a list of strings"],
  operationId: TEXT,
  security: [
    (value) =>
      Array.isArray(value) && value.every((item) => isPlainObject(item) && Object.values(item).every(areTexts)),
    "a list such as [{ bearer: [] }]",
  ],
  deprecated: FLAG,
  hide: FLAG,
};

/** On a resource, a key that is one of `actions` holds the options of that action. */
export function readOpenApi(given: unknown, actions: readonly string[] = [], option = "openapi"): Fields {
  return Object.fromEntries(
    definedEntries(option, given).map(([key, value]) => {
      if (actions.includes(key)) return [key, readOpenApi(value, [], `${option}.${key}`)];
      const rule = own<OptionRule>(OPENAPI_RULES, key);
      if (!rule) {
        const known = [...actions, ...Object.keys(OPENAPI_RULES)];
        const hint = didYouMean(key, known, 2) || ` Its keys are ${known.join(", ")}.`;
        throw badOption(`The option "${option}" has no key "${key}".${hint}`);
      }
      checkOption(`${option}.${key}`, value, rule);
      return [key, value];
    }),
  );
}

const LIMITS: Readonly<Record<keyof Limits, OptionRule>> = {
  body: [isPositiveInteger, "a whole number of bytes above 0, such as 10_000_000"],
  fields: [isPositiveInteger, "a whole number above 0, such as 5000"],
};

export function readLimits(given: unknown): Limits {
  const entries = definedEntries("limits", given);
  for (const [key, value] of entries) {
    const rule = own<OptionRule>(LIMITS, key);
    if (!rule) throw badOption(`The option "limits" has no key "${key}". Its keys are body and fields.`);
    checkOption(`limits.${key}`, value, rule);
  }
  return Object.fromEntries(entries);
}

/** Every request to a route shares its `meta`, so it is a frozen copy. */
export function readMeta(given: unknown): Fields {
  return frozenCopy(Object.fromEntries(definedEntries("meta", given)), new Map()) as Fields;
}

/** Copies plain objects and arrays at any depth. Functions and class instances stay as they are. */
function frozenCopy(value: unknown, copies: Map<unknown, object>): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy: object = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const key of Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if ("value" in property) property.value = frozenCopy(property.value, copies);
    Object.defineProperty(copy, key, property);
  }
  return Object.freeze(copy);
}
