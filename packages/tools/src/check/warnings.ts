import { METHODS } from "node:http";
import type { Route } from "#core";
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
  type Settings,
} from "#core/tooling";
import { canTakeExponentialTime } from "./backtracking.js";
import { findRubySyntax } from "./ruby-syntax.js";
import { samplePath } from "./sample.js";

export type WarningCode =
  | "missing_action"
  | "ambiguous_action"
  | "stray_constraint"
  | "repeated_param"
  | "misspelt_option"
  | "unknown_verb"
  | "nested_quantifier"
  | "ruby_regexp"
  | "fastify_option"
  | "status_option"
  | "action_as_path"
  | "dropped_suffix"
  | "name_clash";

type Warning = readonly [code: WarningCode, message: string];

/** What looks wrong in a route taken alone. Many routes share a RegExp, so `seen` collects those already looked at. */
export function warningsOn(route: Route, settings: Settings, seen: Set<RegExp>): Warning[] {
  return [
    ...unknownConstraints(route),
    ...repeatedParams(route),
    ...misspeltOptions(route),
    ...unknownVerbs(route),
    ...statusOptions(route),
    ...actionAsPath(route),
    ...faultyRegExps(route, seen),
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

/** In Rails, `collection { delete :destroy }` adds nothing to the path, whereas the string "destroy" does. */
function actionAsPath({ actionAsPath: action, record }: Route): Warning[] {
  if (action === undefined) return [];
  const message = `"${action}" is part of the path ${record.pattern}, where Rails adds nothing for :${action}. Add path: "" for that, or path: "${action}" to keep it.`;
  return [["action_as_path", message]];
}

/** A route has no option for its status. One such as `status: "draft"` is meant as a param. */
function statusOptions({ unknownKeys, defaults, target }: Route): Warning[] {
  const keys = unknownKeys?.options.filter((key) => /^status(?:_?code)?$/i.test(key)) ?? [];
  return keys.flatMap((key): Warning[] => {
    const status = String(defaults[key]);
    if (!/^[2-5]\d\d$/.test(status)) return [];
    const advice =
      target.kind === "handler" && target.redirects
        ? `Write redirect(location, { status: ${status} }).`
        : `Write schema: { response: { ${status}: … } } for a 2xx, or answer with c.json(body, ${status}).`;
    return [
      [
        "status_option",
        `${key}: ${status} sets no status, and became a param. ${advice} If a param is meant, put it in defaults.`,
      ],
    ];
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

function faultyRegExps({ segments, conditions }: Route, seen: Set<RegExp>): Warning[] {
  const constraints = [...Object.entries(segments).map(([key, { declared }]) => ({ key, declared })), ...conditions];
  const warnings: Warning[] = [];
  for (const { key, declared: regExp } of constraints) {
    if (!(regExp instanceof RegExp) || seen.has(regExp)) continue;
    seen.add(regExp);
    const subject = `The constraint ${regExp} on "${key}"`;
    const ruby = findRubySyntax(regExp);
    if (ruby.length > 0) {
      const pieces = ruby.map(({ written }) => written).join(" and ");
      const advice = ruby.map((each) => each.advice).join(". ");
      warnings.push([
        "ruby_regexp",
        `${subject} has Ruby's ${pieces}, which JavaScript reads as plain characters. ${advice}.`,
      ]);
    }
    if (canTakeExponentialTime(regExp)) {
      warnings.push([
        "nested_quantifier",
        `${subject} has a repeat that can match one text in several ways, which can take exponential time. Rewrite it so that each character fits in one place only.`,
      ]);
    }
  }
  return warnings;
}
