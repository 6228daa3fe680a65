import type { Mapper } from "turnout";

export interface TableRoute {
  readonly method: string;
  /** Literal segments and `:params`, which every contender spells alike. */
  readonly path: string;
}

/** A request and its right answer. A miss has the index -1. */
export interface Probe {
  readonly method: string;
  readonly url: string;
  readonly index: number;
  readonly params: Readonly<Record<string, string>>;
}

export type TableName = "rest" | "github" | "aliases";

const VALUES = ["octocat", "hello-world", "1347", "a1b2c3d4", "main"];

export async function loadTable(name: TableName): Promise<TableRoute[]> {
  return name === "github" ? githubRoutes() : name === "rest" ? restRoutes() : aliasRoutes(10_000);
}

/** One request per route. */
export function probesFor(routes: readonly TableRoute[]): Probe[] {
  return routes.map(({ method, path }, index) => {
    const params: Record<string, string> = {};
    const url = path.replace(/:(\w+)/g, (_, name: string) => {
      params[name] = VALUES[Object.keys(params).length % VALUES.length] as string;
      return params[name];
    });
    return { method, url, index, params };
  });
}

/** Declares a table in turnout as an app would: with controller and action, and with format suffixes on. */
export function declareTable(r: Mapper, routes: readonly TableRoute[]): void {
  for (const { method, path } of routes) r.match(path, "pages#show", { via: method });
}

/** A seeded generator of numbers from 0 up to 1. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

function restRoutes(): TableRoute[] {
  const crud = (path: string): string[] => [
    `GET ${path}`,
    `POST ${path}`,
    `GET ${path}/:id`,
    `PATCH ${path}/:id`,
    `DELETE ${path}/:id`,
  ];
  const others = [
    "GET /",
    "GET /health",
    "POST /session",
    "GET /search",
    "GET /users/:id/followers",
    "GET /tags/:tag/posts",
  ];
  return [...crud("/users"), ...crud("/posts"), ...crud("/posts/:post_id/comments"), ...others].map(toRoute);
}

function aliasRoutes(count: number): TableRoute[] {
  const words =
    "garden summer travel recipe guide review winter kitchen music budget coffee weekend family city river photo".split(
      " ",
    );
  const sections = ["blog", "shop", "help", "news", "events"];
  const random = seededRandom(1);
  const pick = (list: readonly string[]): string => list[Math.floor(random() * list.length)] as string;
  return Array.from({ length: count }, (_, index) =>
    toRoute(`GET /${pick(sections)}/${pick(words)}-${pick(words)}-${index}`),
  );
}

async function githubRoutes(): Promise<TableRoute[]> {
  const file = new URL("generated/endpoints.js", import.meta.resolve("@octokit/plugin-rest-endpoint-methods"));
  const groups: Record<string, Record<string, [string]>> = (await import(file.href)).default;
  const byOutline = new Map<string, TableRoute>();
  for (const [line] of Object.values(groups).flatMap(Object.values)) {
    const plain = (line as string)
      .replace(/\{\?.*\}$/, "")
      .replace(/(?<=\/)\{([\w-]+)\}(?=\/|$)/g, (_, name) => `:${name.replaceAll("-", "_")}`);
    if (!plain.includes("{")) byOutline.set(plain.replace(/:\w+/g, "~"), toRoute(plain));
  }
  // "~" sorts last, so literals are declared before params, and order agrees with the peers' preference.
  return [...byOutline].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, route]) => route);
}

function toRoute(line: string): TableRoute {
  const [method = "", path = ""] = line.split(" ");
  return { method, path };
}
