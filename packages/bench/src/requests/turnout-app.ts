import { type Context, draw, type Middleware } from "turnout";
import { album, OTHER_PATHS, ROWS, search, storedAlbum, TOKEN } from "./work.js";

const guard: Middleware = (c, next) => (c.headers.authorization === TOKEN ? next() : c.text("", 401));

const list = (c: Context): object[] => ROWS.map(({ id, title }) => ({ id, title, href: c.paths.album?.(id) }));

export const routes = draw((r) => {
  for (const path of OTHER_PATHS) r.get(path, () => "other");
  r.get("albums", list);
  r.post("albums", async (c) => c.json({ id: 1, ...(await c.body()) }, 201), {
    schema: { body: album, response: { 201: storedAlbum } },
  });
  r.get("albums/:id", (c) => ({ id: c.params.id }), { as: "album" });
  r.get("admin/albums/:id", (c) => ({ id: c.params.id }), { use: [guard] });
  r.get("search", (c) => c.query, { schema: { query: search } });
});
