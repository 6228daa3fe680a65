import type { Route } from "#core";

/** A route's path as Fastify's router holds it: decoded literal text, params and a final `*`. It has no optional parts. */
export type FastifyPath = readonly (string | { readonly name: string; readonly isGlob: boolean })[];

/** Leaves out the optional groups: `(/:locale)/photos/:id(.:format)` becomes `/photos/:id`. */
export function fastifyPathOf(route: Route, mounts: readonly Route[]): FastifyPath {
  const pieces: FastifyPath[number][] = [];
  function addText(text: string): void {
    const before = typeof pieces.at(-1) === "string" ? pieces.pop() : "";
    pieces.push(`${before}${text}`.replace(/\/{2,}/g, "/"));
  }

  addText("/");
  for (const { parts } of [...mounts.filter(({ ending }) => ending === "segment"), route]) {
    for (const part of parts) {
      if (part.type === "text") addText(toLiteral(part.text, pieces.length > 1));
      else if (part.type !== "group") pieces.push({ name: part.name, isGlob: part.type === "glob" });
    }
  }
  if (route.ending === "segment") {
    addText("/");
    pieces.push({ name: "*", isGlob: true });
  }
  const last = pieces.at(-1);
  if (typeof last === "string") pieces[pieces.length - 1] = last.replace(/\/$/, "");

  // Fastify's wildcard must end the path, and cannot share a segment with a param.
  const before = pieces.at(-2);
  const endsInWildcard = typeof before === "string" && before.includes("/");
  return pieces.map((piece, index) =>
    typeof piece === "string" || (endsInWildcard && index === pieces.length - 1) ? piece : { ...piece, isGlob: false },
  );
}

/** The `url` for `fastify.route`, such as `/photos/:id`. The root is "". */
export function toFastifyUrl(pieces: FastifyPath): string {
  return pieces
    .map((piece) => (typeof piece === "string" ? piece.replaceAll(":", "::") : piece.isGlob ? "*" : `:${piece.name}`))
    .join("");
}

/** Makes a concrete path, with `param` in place of each param and `glob` in place of the `*`. */
export function fillIn(pieces: FastifyPath, param: string, glob: string): string {
  let path = "";
  for (const piece of pieces) path += typeof piece === "string" ? encodeURI(piece) : piece.isGlob ? glob : param;
  return path;
}

/** find-my-way has no escape for `*`, for `;` as a delimiter, or for a `(` behind a param, so those stay encoded. */
function toLiteral(text: string, followsParam: boolean): string {
  const encode = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return decode(text).replace(followsParam ? /[*;(]/g : /[*;]/g, encode);
}

function decode(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}
