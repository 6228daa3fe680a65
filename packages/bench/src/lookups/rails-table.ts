import { draw, type RouteSet } from "turnout";
import { plainMatcher } from "../../../../test/support/plain-matcher.js";
import type { Probe } from "../tables.js";
import type { Contender } from "./contenders.js";

export const REQUEST_KINDS = ["hits", "json", "queries", "misses"] as const;

export type RequestKind = (typeof REQUEST_KINDS)[number];

const NUMBERED = ["projects", "orders", "invoices", "tickets", "events"];
const NAMED = ["users", "teams", "articles", "products", "venues"];
const DIGITS = /\d+/;

/** Nested resources, half of them with constraints, then globs and a catch-all. */
export function railsRoutes(): RouteSet {
  return draw((r) => {
    r.root("pages#home");
    for (const name of [...NUMBERED, ...NAMED]) {
      r.resources(name, { constraints: NUMBERED.includes(name) ? { id: DIGITS } : {} }, () => {
        r.get("search", { on: "collection" });
        r.resources("comments");
        r.resources("attachments", { only: ["index", "show"] });
      });
    }
    r.namespace("admin", () => {
      for (const name of NAMED) r.resources(name);
    });
    r.get("files/*path", "files#show");
    r.get("wiki/*section/:title", "wiki#show");
    r.get("*path", "pages#missing");
  });
}

function plainOf({ table }: RouteSet): ReturnType<typeof plainMatcher> {
  return plainMatcher(
    table.map(({ verbs, pattern }) => {
      const isNumbered = NUMBERED.includes(pattern.split(/[/(]/)[1] ?? "");
      const ids = isNumbered ? Array.from(pattern.matchAll(/:(\w*id)/g), ([, name]) => [name, DIGITS]) : [];
      return { verbs, pattern, constraints: Object.fromEntries(ids) };
    }),
  );
}

export function plainContender(routes: RouteSet): Contender {
  return { find: plainOf(routes), read: (found) => found } as Contender;
}

/** Misses are half GETs that end at the catch-all, and half POSTs that no route takes. */
export function railsProbes(routes: RouteSet, kind: RequestKind): Probe[] {
  const plain = plainOf(routes);
  return routes.table.slice(1, -1).map(({ verbs, pattern }, row) => {
    const path = pattern.replace("(.:format)", "").replace(/:\w+/g, "1347").replace(/\*\w+/, "guides/routing");
    const url = path + { hits: "", json: ".json", queries: "?page=2&sort=name", misses: "/no/such/page" }[kind];
    const method = kind === "misses" ? (row % 2 ? "GET" : "POST") : (verbs[0] as string);
    const answer = plain(method, url);
    return { method, url, ...(answer && answer !== "bad request" ? answer : { index: -1, params: {} }) };
  });
}
