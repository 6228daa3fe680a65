// A Rails-shaped app of 304 routes: 19 resources, each with nested comments, under an optional locale.
// Writes need a token, a member's record is loaded before its action, and each list is a page of 20 links.
import { z } from "zod";
import { seededRandom } from "../../tables.js";
import { ROWS, type Sample, TOKEN } from "../work.js";

export const LOCALES = ["en", "de"];
export const RESOURCES = (
  "album artist label playlist track review venue concert ticket order invoice customer product coupon warehouse " +
  "supplier article topic event"
).split(" ");

export const page = z.object({ page: z.int().min(1).default(1) });
/** For the hosts that convert no text themselves. */
export const coercedPage = z.object({ page: z.coerce.number().int().min(1).default(1) });
export const fields = z.object({ title: z.string().min(1), year: z.int().min(1900) });
export const record = fields.extend({ id: z.int() });

const RECORDS = new Map(ROWS.map(({ id, title }) => [`${id}`, { title, year: 1971, id, secret: "stays here" }]));

export const findRecord = (id: string | undefined): z.infer<typeof record> | undefined => RECORDS.get(id ?? "");

export interface ResourceRoute {
  readonly method: "get" | "post" | "patch" | "put" | "delete";
  readonly path: string;
  readonly action: "index" | "create" | "show" | "other";
  readonly isGuarded: boolean;
  readonly loadsRecord: boolean;
  /** The path of one row, written by hand. */
  link(params: Readonly<Record<string, string | undefined>>, id: number): string;
}

/** The routes of `resources(name)` and its nested comments, for the routers that have no resources. */
export function routesOf(name: string): ResourceRoute[] {
  const start = (locale: string | undefined): string => `${locale ? `/${encodeURIComponent(locale)}` : ""}/${name}s`;
  return [
    ...sevenActions(
      `/${name}s/:id/comments`,
      "comment_id",
      (params, id) =>
        `${start(params.locale)}/${encodeURIComponent(params.id ?? "")}/comments/${encodeURIComponent(id)}`,
    ),
    ...sevenActions(`/${name}s`, "id", (params, id) => `${start(params.locale)}/${encodeURIComponent(id)}`),
  ];
}

function sevenActions(path: string, param: string, link: ResourceRoute["link"]): ResourceRoute[] {
  const member = `${path}/:${param}`;
  const rows = [
    ["get", path, "index"],
    ["post", path, "create"],
    ["get", `${path}/new`, "other"],
    ["get", `${member}/edit`, "other"],
    ["get", member, "show"],
    ["patch", member, "other"],
    ["put", member, "other"],
    ["delete", member, "other"],
  ] as const;
  return rows.map(([method, each, action]) => ({
    method,
    path: each,
    action,
    isGuarded: method !== "get",
    loadsRecord: each.startsWith(member),
    link,
  }));
}

export function listOf(page: number, link: (id: number) => string | undefined): object {
  return { page, rows: ROWS.map(({ id, title }) => ({ id, title, href: link(id) })) };
}

/** Half show a record, three tenths list a page, and a fifth create one. Two thirds have a locale. */
export function mixedSamples(): Sample[] {
  const random = seededRandom(5);
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)] as Item;
  const actions = "show index show create show index show create show index".split(" ");
  return Array.from({ length: 256 }, (_, index) => {
    const route = pick(routesOf(pick(RESOURCES)).filter(({ action }) => action === actions[index % actions.length]));
    const id = `${pick(ROWS).id}`;
    const params = { locale: pick([undefined, ...LOCALES]), id };
    const url = (params.locale ? `/${params.locale}` : "") + route.path.replace(/:\w+/g, id);
    const get = { method: "GET", url, headers: {}, status: 200 };
    if (route.action === "show") return { ...get, answer: JSON.stringify(record.parse(findRecord(id))) };
    if (route.action === "index")
      return { ...get, url: `${url}?page=2`, answer: JSON.stringify(listOf(2, (row) => route.link(params, row))) };
    const sent = { title: `Blue ${id}`, year: 1971 };
    const headers = { "content-type": "application/json", authorization: TOKEN };
    const answer = JSON.stringify({ ...sent, id: 1 });
    return { method: "POST", url, headers, body: JSON.stringify(sent), status: 201, answer };
  });
}
