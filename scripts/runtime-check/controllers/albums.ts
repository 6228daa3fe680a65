import type { Context } from "turnout";

export const index = (c: Context) => c.respondTo({ html: () => "<h1>Albums</h1>", json: () => [] });
export const show = (c: Context) => ({ id: c.params.id, path: c.paths.album(c.params.id), query: c.query });
export const create = async (c: Context) => c.json(await c.body(), 201);
