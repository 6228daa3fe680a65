// `printRoutes` is the only public way to list the routes that an app has, including those added before the plugin.

export interface PrintedRoute {
  /** As Fastify spells it. */
  readonly path: string;
  /** As JSON, or "" for none. */
  readonly constraints: string;
}

const LINE = /^((?:│ {3}| {4})*)([├└]── )?(.*?)( \([A-Z-]+\)(?: (\{.*\}))?)?$/;
const INDENT = 4;

/**
 * Reads the tree of one method, in which each line holds a piece of a path and at most one route. Gives `undefined`
 * for text of any other form.
 */
export function readPrintedRoutes(tree: string): PrintedRoute[] | undefined {
  const routes: PrintedRoute[] = [];
  const pieces: string[] = [];
  for (const line of tree.trimEnd().split("\n")) {
    const [, indent = "", branch, piece = "", route, constraints = ""] = LINE.exec(line) ?? [];
    const depth = indent.length / INDENT;
    // A further route on the same path repeats the piece, one level in.
    const fits = branch ? depth <= pieces.length : depth === pieces.length && piece === pieces.at(-1);
    if (!fits) return undefined;
    if (branch) pieces.splice(depth, pieces.length, piece);
    if (route) routes.push({ path: pieces.join("").replace("(empty root node)", ""), constraints });
  }
  return routes;
}
