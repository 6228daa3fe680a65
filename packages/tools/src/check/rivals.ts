import type { Route } from "#core";
import { fit, own, type Part } from "#core/tooling";

interface Node {
  readonly routes: Route[];
  children?: Map<string, Node>;
}

/**
 * The earlier routes that could take a later one's requests, in a trie. A route's keys are what it requires, sorted: a
 * verb, its request constraints, and the literal words of its pattern. A search follows only the keys that the request
 * has, so it never visits the routes of other hostnames or paths.
 */
export class Rivals {
  readonly #root: Node = { routes: [] };
  readonly #constraintIds = new Map<unknown, number>();

  add(route: Route): void {
    const required = [...this.#conditionKeys(route), ...requiredWords(route)];
    const { verbs } = route.record;
    for (const verb of verbs.length > 0 ? verbs : [""]) {
      let node = this.#root;
      for (const key of sorted([verbKey(verb), ...required])) {
        node.children ??= new Map();
        const child: Node = node.children.get(key) ?? { routes: [] };
        node.children.set(key, child);
        node = child;
      }
      node.routes.push(route);
    }
  }

  /** The routes that take `verb` and `path` wherever the request constraints of `later` hold, in order. */
  routesMatching(later: Route, verb: string, path: string): Route[] {
    // A route that names HEAD goes before those that take every verb.
    const verbs = verb === "HEAD" ? [verb] : [verb, ""];
    const keys = sorted([...verbs.map(verbKey), ...this.#conditionKeys(later), ...(path.match(/\w+/g) ?? [])]);
    const nodes = [this.#root];
    for (const key of keys) nodes.push(...nodes.flatMap((node) => node.children?.get(key) ?? []));
    return nodes
      .flatMap((node) => node.routes)
      .filter((route) => fit(route, path))
      .sort((a, b) => a.record.index - b.record.index);
  }

  #conditionKeys({ conditions }: Route): string[] {
    return conditions.map(({ key, declared }) => {
      const id = this.#constraintIds.get(declared) ?? this.#constraintIds.size;
      this.#constraintIds.set(declared, id);
      return `${key}=${id}`;
    });
  }
}

const verbKey = (verb: string): string => `verb=${verb}`;
const sorted = (keys: readonly string[]): string[] => [...new Set(keys)].sort();

/** The one value that a constraint such as `"about"` or `/about/` allows. */
export function fixedValueOf(route: Route, name: string): string | undefined {
  const declared = own(route.segments, name)?.declared;
  const text = declared instanceof RegExp && !declared.ignoreCase ? declared.source : declared;
  return (typeof text === "string" || typeof text === "number") && /^[\w-]+$/.test(String(text))
    ? String(text)
    : undefined;
}

/** The whole words in every path that fits the route: "photos" and "edit" for `/photos/:id/edit`. */
function requiredWords(route: Route): string[] {
  // "?" is any text, and "#" an optional group that starts with a separator. Literal text has neither.
  const outline = (part: Part): string => {
    if (part.type === "text") return part.text;
    if (part.type !== "group") return fixedValueOf(route, part.name) ?? "?";
    const [first] = part.parts;
    return first?.type === "text" && /^\W/.test(first.text) ? "#" : "?";
  };
  return (
    route.parts
      .map(outline)
      .join("")
      .match(/(?<=[^\w?#])\w+(?=#*(?:[^\w?#]|$))/g) ?? []
  );
}
