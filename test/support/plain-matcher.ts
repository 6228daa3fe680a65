/** A route for the plain matcher. `pattern` is written as `routes.table` prints it. */
export interface PlainRoute {
  readonly verbs: readonly string[];
  readonly pattern: string;
  readonly constraints?: Readonly<Record<string, RegExp | readonly string[]>>;
  readonly greedyGlobs?: boolean;
  readonly unanchored?: boolean;
}

type PlainMatch = { index: number; params: Record<string, string> } | "bad request" | null;

/** The obvious matcher: one RegExp per route, tried from top to bottom. It shares no code with the real one. */
export function plainMatcher(
  routes: readonly PlainRoute[],
  formats?: readonly string[],
): (method: string, url: string) => PlainMatch {
  const compiled = routes.map((route, index) => ({ ...route, index, ...toRegExp(route, formats) }));
  const namingHead = compiled.filter(({ verbs }) => verbs.includes("HEAD"));

  return (method, url) => {
    const path = normalize(url);
    for (const route of method === "HEAD" ? [...namingHead, ...compiled] : compiled) {
      const { verbs, regExp, names, constraints = {}, index } = route;
      const isGetForHead = method === "HEAD" && verbs.includes("GET");
      if (verbs.length > 0 && !verbs.includes(method) && !isGetForHead) continue;
      const found = regExp.exec(path);
      if (!found) continue;
      const params = decodeAll(names, found.groups ?? {});
      if (!params) return "bad request";
      const fits = ([name, rule]: [string, RegExp | readonly string[]]): boolean =>
        rule instanceof RegExp || !(name in params) || rule.includes(params[name] as string);
      if (Object.entries(constraints).every(fits)) return { index, params };
    }
    return null;
  };
}

function normalize(url: string): string {
  const path = (url.split(/[?#]/)[0] as string)
    .replace(/\/+/g, "/")
    .replace(/%[\da-f]{2}/gi, (code) => code.toUpperCase());
  return path.length > 1 ? path.replace(/\/$/, "") : path;
}

function toRegExp(route: PlainRoute, formats: readonly string[] | undefined): { regExp: RegExp; names: string[] } {
  const names: string[] = [];
  const suffixes = formats?.join("|");
  const dottedParam = suffixes && route.pattern.includes(":format") ? `[^/](?:(?!\\.(?:${suffixes})$)[^/])*` : "[^/]+";
  const source = route.pattern.replace(/([:*])(\w+)|[^\w/]/g, (token, sign, name, at) => {
    // "|)" and not ")?", which in JavaScript, unlike Ruby, refuses to match nothing.
    if (!sign) return token === "(" ? "(?:" : token === ")" ? "|)" : `\\${token}`;
    const rule = route.constraints?.[name];
    const param = !formats ? "[^/.]+" : name === "format" ? suffixes : dottedParam;
    const glob = route.greedyGlobs ? ".+" : ".+?";
    const before = route.pattern.slice(0, at);
    const isOptional = before.split("(").length > before.split(")").length;
    const own = rule instanceof RegExp ? rule.source : isOptional ? rule?.join("|") : undefined;
    return `(?<c${names.push(name) - 1}>${own ?? (sign === "*" ? glob : param)})`;
  });
  const ending = !route.unanchored ? "$" : route.pattern === "/" ? "" : "(?:\\b|/|$)";
  return { regExp: new RegExp(`^${source}${ending}`), names };
}

function decodeAll(
  names: readonly string[],
  groups: Record<string, string | undefined>,
): Record<string, string> | undefined {
  const params: Record<string, string> = {};
  for (const [index, name] of names.entries()) {
    const raw = groups[`c${index}`];
    if (raw === undefined) continue;
    try {
      params[name] = decodeURIComponent(raw);
    } catch {
      return undefined;
    }
    if (/\0|(?:^|\/)\.\.?(?:\/|$)/.test(params[name])) return undefined;
  }
  return params;
}
