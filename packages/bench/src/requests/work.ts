import { z } from "zod";

/** One kind of request, with the answer that every contender must give. */
export interface Sample {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
  readonly status: number;
  readonly answer: string;
}

export const TOKEN = "Bearer secret";
export const ROWS = Array.from({ length: 20 }, (_, index) => ({ id: index + 1, title: `Album ${index + 1}` }));

/** They bring the app to 21 routes, and are declared before the five that are asked for. */
export const OTHER_PATHS = ["artists", "labels", "users", "playlists"].flatMap((name) =>
  ["", "/new", "/:id", "/:id/edit"].map((rest) => `/${name}${rest}`),
);

export const search = z.object({ q: z.string(), page: z.int().min(1), explicit: z.boolean() });
export const album = z.object({ title: z.string().min(1), artist: z.string().min(1), year: z.int().min(1900) });
export const storedAlbum = album.extend({ id: z.int() });

/** For the hosts that convert no text themselves. */
export const coercedSearch = z.object({
  q: z.string(),
  page: z.coerce.number().int().min(1),
  explicit: z.stringbool(),
});

function get(url: string, answer: unknown, headers = {}): Sample {
  return { method: "GET", url, headers, status: 200, answer: JSON.stringify(answer) };
}

export const WORK = {
  param: (n: number) => get(`/albums/${n}`, { id: `${n}` }),
  guard: (n: number) => get(`/admin/albums/${n}`, { id: `${n}` }, { authorization: TOKEN }),
  query: (n: number) => get(`/search?q=blue&page=${n}&explicit=true`, { q: "blue", page: n, explicit: true }),
  // The apps put `id` before the spread. After it, Node 20 makes a new shape each time, at a cost that hides theirs.
  post(n: number): Sample {
    const fields = { title: `Blue ${n}`, artist: "Joni Mitchell", year: 1971 };
    const headers = { "content-type": "application/json" };
    const answer = JSON.stringify({ ...fields, id: 1 });
    return { method: "POST", url: "/albums", headers, body: JSON.stringify(fields), status: 201, answer };
  },
  links: () => get("/albums", linkedRows()),
} satisfies Record<string, (n: number) => Sample>;

export type WorkName = keyof typeof WORK;

export function samplesOf(work: WorkName): Sample[] {
  return Array.from({ length: 64 }, (_, index) => WORK[work](index + 1));
}

/** Links as an app with no helpers writes them. */
export function linkedRows(): object[] {
  return ROWS.map(({ id, title }) => ({ id, title, href: `/albums/${encodeURIComponent(id)}` }));
}
