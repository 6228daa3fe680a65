import type { Controller } from "turnout";
import { albums, reviews, reviewsOf } from "../library.js";
import { albumPage, formPage, listPage } from "../views/albums.js";

export default {
  index(c) {
    const found = albums.all().filter(({ year }) => year >= (c.query.since ?? 0));
    return c.respondTo({ json: () => found, html: () => listPage(c, found) });
  },

  show: (c) => c.respondTo({ json: () => c.state.album, html: () => albumPage(c, c.state.album) }),
  new: (c) => c.html(formPage(c)),
  edit: (c) => c.html(formPage(c, c.state.album)),

  async create(c) {
    const album = albums.add(await c.body());
    const location = c.paths.album(album.id);
    return c.respondTo({
      json: () => c.json(album, { status: 201, headers: { location } }),
      html: () => c.redirect(location, 303),
    });
  },

  async update(c) {
    const album = Object.assign(c.state.album, await c.body());
    return c.respondTo({ json: () => album, html: () => c.redirect(c.paths.album(album.id), 303) });
  },

  destroy(c) {
    for (const review of reviewsOf(c.state.album)) reviews.remove(review);
    albums.remove(c.state.album);
    return c.respondTo({ json: () => undefined, html: () => c.redirect(c.paths.albums(), 303) });
  },
} satisfies Controller<"albums">;
