import type { Route } from "#core";

/** The required parts of a pattern. Literal text is a string, decoded, as find-my-way wants it. */
export type Spelling = readonly (string | { readonly name: string; readonly isGlob: boolean })[];

/** Leaves out the optional groups: `(/:locale)/photos/:id(.:format)` becomes `/photos/:id`. */
export function spellingOf(route: Route, mounts: readonly Route[]): Spelling {
  const pieces: Spelling[number][] = [];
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

/** As `fastify.route` takes it. The root is "". */
export function toFastifyUrl(spelling: Spelling): string {
  return spelling
    .map((piece) => (typeof piece === "string" ? piece.replaceAll(":", "::") : piece.isGlob ? "*" : `:${piece.name}`))
    .join("");
}

/** A path that Fastify's router matches against `spelling`. */
export function fillIn(spelling: Spelling, param: string, glob: string): string {
  let path = "";
  for (const piece of spelling) path += typeof piece === "string" ? encodeURI(piece) : piece.isGlob ? glob : param;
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
