import { METHODS } from "node:http";
import { parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";
import {
  candidateFor,
  capturesOf,
  didYouMean,
  FASTIFY_OPTION_NAMES,
  listedValues,
  namesOf,
  nearest,
  OPTION_NAMES,
  own,
  REQUEST_KEYS,
  type Route,
  type Settings,
} from "#core";
import { samplePath } from "./sample.js";

export type WarningCode =
  | "missing_action"
  | "ambiguous_action"
  | "stray_constraint"
  | "repeated_param"
  | "misspelt_option"
  | "unknown_verb"
  | "nested_quantifier"
  | "fastify_option"
  | "dropped_suffix"
  | "name_clash";

type Warning = readonly [code: WarningCode, message: string];

/** A repeat with a higher bound than this can backtrack as badly as `*` or `+`. */
const MANY = 10;

/** What looks wrong in a route taken alone. */
export function warningsOn(route: Route, settings: Settings): Warning[] {
  return [
    ...unknownConstraints(route),
    ...repeatedParams(route),
    ...misspeltOptions(route),
    ...unknownVerbs(route),
    ...nestedQuantifiers(route),
    ...droppedSuffix(route, settings),
  ];
}

function unknownConstraints({ unknownKeys, parts }: Route): Warning[] {
  return (unknownKeys?.constraints ?? []).map((key) => {
    const hint = didYouMean(key, [...namesOf(parts), ...REQUEST_KEYS], 2) || " Remove it, or add the segment.";
    return [
      "stray_constraint",
      `The constraint "${key}" names no segment and no property of the request, so it is ignored.${hint}`,
    ];
  });
}

function repeatedParams({ parts }: Route): Warning[] {
  const names = capturesOf(parts).map(({ name }) => name);
  const repeated = new Set(names.filter((name, index) => names.indexOf(name) !== index));
  return Array.from(repeated, (name) => [
    "repeated_param",
    `The param "${name}" is used twice, so its first value is lost. Rename one.`,
  ]);
}

function misspeltOptions({ unknownKeys }: Route): Warning[] {
  const letters = (word: string): string => [...word].sort().join("");
  return (unknownKeys?.options ?? []).flatMap((key): Warning[] => {
    if (FASTIFY_OPTION_NAMES.includes(key)) {
      return [
        [
          "fastify_option",
          `"${key}" is an option of Fastify's, and here it became a param. Write fastify: { ${key}: … }.`,
        ],
      ];
    }
    // A short key is within two edits of many options, and is usually meant as a param.
    const maxEdits = key.length > 5 ? 2 : Number(key.length > 2);
    const option = OPTION_NAMES.find((name) => letters(name) === letters(key)) ?? nearest(key, OPTION_NAMES, maxEdits);
    if (option === undefined) return [];
    const problem =
      option === key
        ? "has no effect here, and became a param."
        : `is no option, and became a param. Did you mean "${option}"?`;
    return [["misspelt_option", `"${key}" ${problem} If a param is meant, put it in defaults.`]];
  });
}

/** In `f/*rest`, the `.pdf` of `/f/a.pdf` is the format, so `%{rest}` lacks it. */
function droppedSuffix(route: Route, { formats = ["pdf"] }: Settings): Warning[] {
  const template = route.target.kind === "handler" ? route.target.template : undefined;
  if (!template || template.includes("%{format}")) return [];
  const glob = capturesOf(route.parts).findLast(({ name }) => name !== "format");
  // A template that adds a suffix of its own means to replace the old one.
  if (glob?.type !== "glob" || !new RegExp(`%\\{${glob.name}\\}(?!\\.)`).test(template)) return [];

  const declared = own(route.segments, "format")?.declared;
  const listed =
    listedValues(declared) ?? (declared instanceof RegExp ? declared.source : String(declared ?? "")).match(/\w+/g);
  const stem = samplePath(route, "with groups")?.replace(/\.[^./]*$/, "");
  if (stem === undefined) return [];
  const suffix = [...(listed ?? []), ...formats].find((each) => {
    const params = candidateFor(route, `${stem}.${each}`, `${stem}.${each}`)?.params;
    return params?.format === each && params[glob.name] !== undefined && stem.endsWith(params[glob.name] as string);
  });
  if (suffix === undefined) return [];
  const message = `The redirect drops a suffix such as ".${suffix}", which is read as the format and is no part of %{${glob.name}}. Add format: false to the route.`;
  return [["dropped_suffix", message]];
}

function unknownVerbs({ record }: Route): Warning[] {
  return record.verbs
    .filter((verb) => !METHODS.includes(verb) || verb === "CONNECT")
    .map((verb) => [
      "unknown_verb",
      `Node's HTTP server never hands the verb ${verb} to a route.${
        didYouMean(
          verb,
          METHODS.filter((name) => name !== verb),
          2,
        ) || " Remove it from via."
      }`,
    ]);
}

function nestedQuantifiers({ segments, conditions }: Route): Warning[] {
  const declared = [
    ...Object.entries(segments).map(([key, rule]) => ({ key, declared: rule.declared })),
    ...conditions,
  ];
  return declared.flatMap(({ key, declared: regExp }): Warning[] =>
    regExp instanceof RegExp && hasNestedQuantifier(regExp)
      ? [
          [
            "nested_quantifier",
            `The constraint ${regExp} on "${key}" has nested quantifiers, which can take exponential time. Rewrite it with one repeat.`,
          ],
        ]
      : [],
  );
}

function hasNestedQuantifier(regExp: RegExp): boolean {
  let openRepeats = 0;
  let found = false;
  visitRegExpAST(parseRegExpLiteral(regExp), {
    onQuantifierEnter({ min, max }) {
      found ||= openRepeats > 0 && max > 1 && max > min;
      if (max > MANY) openRepeats++;
    },
    onQuantifierLeave({ max }) {
      if (max > MANY) openRepeats--;
    },
  });
  return found;
}
