/** A route for the plain matcher. `pattern` is written as `routes.table` prints it. */
export interface PlainRoute {
  readonly verbs: readonly string[];
  readonly pattern: string;
  readonly constraints?: Readonly<Record<string, RegExp | readonly string[]>>;
  readonly greedyGlobs?: boolean;
  readonly unanchored?: boolean;
  /** With `format: true`, the suffix takes everything after its dot. */
  readonly needsFormat?: boolean;
  /** Whether it takes a request for this host. */
  readonly takesHost?: (host: string) => boolean;
  /** The last constraint. It gets the params of the mounts above too. */
  readonly accept?: (params: Record<string, string>) => boolean;
  /** On a mount: what the rest of the path leads to. */
  readonly mounted?: "app" | PlainMatcher;
}

interface PlainRequest {
  readonly host?: string;
  readonly outer?: Record<string, string>;
}

type PlainMatch = { index: number; params: Record<string, string> } | "bad request" | null;
type PlainMatcher = (method: string, url: string, request?: PlainRequest) => PlainMatch;

/** The obvious matcher: one RegExp per route, tried from top to bottom. It shares no code with the real one. */
export function plainMatcher(routes: readonly PlainRoute[], formats?: readonly string[]): PlainMatcher {
  const compiled = routes.map((route, index) => ({ ...route, index, ...toRegExp(route, formats) }));
  const namingHead = compiled.filter(({ verbs }) => verbs.includes("HEAD"));
  const forHead = [...new Set([...namingHead, ...compiled])];

  return (method, url, request = {}) => {
    const path = normalize(url);
    for (const route of method === "HEAD" ? forHead : compiled) {
      const { verbs, regExp, names, constraints = {}, index, mounted } = route;
      const isGetForHead = method === "HEAD" && verbs.includes("GET");
      if (verbs.length > 0 && !verbs.includes(method) && !isGetForHead) continue;
      const found = regExp.exec(path);
      if (!found || route.takesHost?.(request.host ?? "") === false) continue;
      const params = decodeAll(names, found.groups ?? {});
      const rest = path.slice(found[0].length);
      if (!params || (mounted && /(?:^|[/\\]|%2F|%5C)(?:\.|%2E){1,2}(?:$|[/\\]|%2F|%5C)/.test(rest)))
        return "bad request";
      const fits = ([name, rule]: [string, RegExp | readonly string[]]): boolean =>
        rule instanceof RegExp || !(name in params) || rule.includes(params[name] as string);
      if (!Object.entries(constraints).every(fits)) continue;
      const all = request.outer ? { ...request.outer, ...params } : params;
      if (typeof mounted === "function") {
        const inner = mounted(method, `/${rest}`, { ...request, outer: all });
        if (inner) return inner;
      } else if (route.accept?.(all) ?? true) return { index, params: all };
    }
    return null;
  };
}

function normalize(url: string): string {
  const path = (url.split(/[?#]/)[0] as string)
    .replace(/\/+/g, "/")
    .replace(/%[\da-f]{2}/gi, (code) => code.toUpperCase())
    .replace(/[^!-~]+/g, encodeURIComponent);
  return path.length > 1 ? path.replace(/\/$/, "") : path;
}

function toRegExp(route: PlainRoute, formats: readonly string[] | undefined): { regExp: RegExp; names: string[] } {
  const names: string[] = [];
  const suffixes = formats?.join("|").replaceAll(".", "\\.");
  const left = [suffixes, (route.constraints?.format as RegExp | undefined)?.source].filter(Boolean).join("|");
  const dottedParam = left && route.pattern.includes(":format") ? `[^/](?:(?!\\.(?:${left})$)[^/])*` : "[^/]+";
  const source = route.pattern.replace(/([:*])(\w+)|[^\w/]/g, (token, sign, name, at) => {
    // "|)" and not ")?", which in JavaScript, unlike Ruby, refuses to match nothing.
    if (!sign) return token === "(" ? "(?:" : token === ")" ? "|)" : `\\${token}`;
    const rule = route.constraints?.[name];
    const anyFormat = route.needsFormat ? ".+" : "[^/.]+";
    const param = name === "format" ? suffixes || anyFormat : formats ? dottedParam : "[^/.]+";
    const glob = route.greedyGlobs ? ".+" : ".+?";
    const before = route.pattern.slice(0, at);
    const isOptional = before.split("(").length > before.split(")").length;
    const own = rule instanceof RegExp ? rule.source : isOptional ? rule?.join("|") : undefined;
    return `(?<c${names.push(name) - 1}>${own ?? (sign === "*" ? glob : param)})`;
  });
  const boundary = route.mounted ? "(?:(?=/|$)|(?<=/))" : "(?:\\b|/|$)";
  const ending = !route.unanchored && !route.mounted ? "$" : route.pattern === "/" ? "" : boundary;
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
