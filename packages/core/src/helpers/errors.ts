import { describeConstraint } from "../constraints/value.js";
import type { Route } from "../route/route.js";
import { UrlGenerationError } from "../support/errors.js";
import { own, show } from "../support/values.js";
import { hasDotSegment } from "../url/escape.js";
import { MAX_DEPTH, MAX_FIELDS } from "../url/nest.js";
import { codeOf, type Problem } from "./plan.js";

const OPTION_HINTS: Readonly<Record<string, string>> = {
  host: "Give a name or an address in ASCII, with no path.",
  protocol: 'Give one such as "https".',
  port: "Give a number up to 65535.",
  params: "Give an object, a Map or URLSearchParams.",
};

/** The server's error for a problem, with the fix. `subject` is the route, or the words that name another source. */
export function helperError(
  subject: Route | string,
  problem: Problem,
  key: string,
  value: unknown,
): UrlGenerationError {
  const route = typeof subject === "string" ? undefined : subject;
  const { name, pattern } = route?.record ?? {};
  const title = route ? `The route ${name ? `"${name}" (${pattern})` : pattern}` : subject;
  return new UrlGenerationError(codeOf(problem), `${title} ${explain(problem, key, value, route)}`);
}

function explain(problem: Problem, key: string, value: unknown, route: Route | undefined): string {
  const names = key.replaceAll(",", ", ");
  const refusal = `cannot take ${show(value)} as ${key}.`;
  switch (problem) {
    case "missing_value":
      return `is missing ${names}. Give values by position, or as { ${names.replace(/\w+/g, "$&: …")} }.`;
    case "missing_host":
      return "needs a host for a URL. Pass { host }, or set defaultUrlOptions: { host } in draw().";
    case "too_many_values":
      return `${key ? `has room for ${names}` : "has no segment to fill"}, but got ${show(value)}. Put query values in an object.`;
    case "bad value":
      return `${refusal} Give a string, a number, a bigint, a record with toParam() or a class instance with an id. A query also takes dates, lists and plain objects.`;
    case "bad text":
      return hasDotSegment(String(value))
        ? `${refusal} A "." or ".." segment would lead elsewhere: resolve it first.`
        : `${refusal} Remove the null byte or the half of a surrogate pair.`;
    case "unfit value": {
      const constraint = route && own(route.segments, key);
      if (constraint) return `${refusal} It must fit ${describeConstraint(constraint.declared)}.`;
      return `${refusal} ${key === "format" ? "Add it to the formats of draw()." : "The segment would not match it."}`;
    }
    case "ambiguous":
      return `would give ${show(value)}, which reads back as other values. Give the optional segments that it leaves out a value, a default or a constraint.`;
    case "bad query":
      return `${refusal} A query that reads back has at most ${MAX_FIELDS} fields and ${MAX_DEPTH} levels. No key is empty, __proto__ or constructor.prototype, or has an unpaired bracket, and the keys 0, 1, … are a list's.`;
    case "bad option":
      return `${refusal} ${OPTION_HINTS[key] ?? "Give letters, digits, hyphens and dots."}`;
  }
}
