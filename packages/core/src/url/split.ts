/** A request's URL in its parts, as sent. `search` is empty or starts with `?`. */
export interface UrlParts {
  readonly origin: string;
  readonly path: string;
  readonly search: string;
}

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;

export function splitUrl(url: string): UrlParts {
  const origin = originOf(url);
  const end = fragmentStart(url);
  const pathEnd = queryStart(url, end);
  return { origin, path: url.slice(origin.length, pathEnd) || "/", search: url.slice(pathEnd, end) };
}

export function pathOf(url: string): string {
  return url.slice(originOf(url).length, queryStart(url, fragmentStart(url))) || "/";
}

/** The query, without its `?`. */
export function queryOf(url: string): string {
  const end = fragmentStart(url);
  return url.slice(queryStart(url, end) + 1, end);
}

function originOf(url: string): string {
  return url[0] === "/" ? "" : (ORIGIN.exec(url)?.[0] ?? "");
}

function fragmentStart(url: string): number {
  const hash = url.indexOf("#");
  return hash < 0 ? url.length : hash;
}

function queryStart(url: string, end: number): number {
  const mark = url.indexOf("?");
  return mark < 0 || mark > end ? end : mark;
}

export function countSegments(path: string): number {
  return path.match(/[^/]+/g)?.length ?? 0;
}

/** The length of the first `count` segments of `path`, however many slashes stand between them. */
export function lengthOfSegments(path: string, count: number): number {
  let end = 0;
  for (let left = count; left > 0; left--) {
    while (path[end] === "/") end++;
    while (end < path.length && path[end] !== "/") end++;
  }
  return end;
}

/** Moves the first `length` characters of `url` to the end of `base`. What is left always starts with a slash. */
export function movePrefix(base: string, url: string, length: number): { base: string; url: string } {
  const rest = url.slice(length);
  return { base: base + url.slice(0, length), url: rest[0] === "/" ? rest : `/${rest}` };
}
