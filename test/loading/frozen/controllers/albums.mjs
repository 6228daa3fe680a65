export const show = (c) => ({ id: c.params.id, path: c.paths.album(c.params.id) });
