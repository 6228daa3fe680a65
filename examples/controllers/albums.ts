import type { Action } from "turnout";
import { albums, reviews, reviewsOf } from "../library.js";
import { albumPage, formPage, listPage } from "../views/albums.js";

export const index: Action<"albums#index"> = (c) => {
  const found = albums.all().filter(({ year }) => year >= (c.query.since ?? 0));
  return c.respondTo({ json: () => found, html: () => listPage(c, found) });
};

export const show: Action<"albums#show"> = (c) => {
  const album = albums.find(c.params.id);
  return c.respondTo({ json: () => album, html: () => albumPage(c, album, reviewsOf(album)) });
};

const newAlbum: Action<"albums#new"> = (c) => c.html(formPage(c));

export { newAlbum as new };

export const edit: Action<"albums#edit"> = (c) => c.html(formPage(c, albums.find(c.params.id)));

export const create: Action<"albums#create"> = async (c) => {
  const album = albums.add(await c.body());
  const location = c.paths.album(album.id);
  return c.respondTo({
    json: () => c.json(album, { status: 201, headers: { location } }),
    html: () => c.redirect(location, 303),
  });
};

export const update: Action<"albums#update"> = async (c) => {
  const album = Object.assign(albums.find(c.params.id), await c.body());
  return c.respondTo({ json: () => album, html: () => c.redirect(c.paths.album(album.id), 303) });
};

export const destroy: Action<"albums#destroy"> = (c) => {
  for (const review of reviewsOf(albums.find(c.params.id))) reviews.remove(review.id);
  albums.remove(c.params.id);
  return c.respondTo({ json: () => undefined, html: () => c.redirect(c.paths.albums(), 303) });
};
