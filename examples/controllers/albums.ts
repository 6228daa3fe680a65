import type { Action } from "turnout";
import { albums, reviews } from "../library.js";

export const index: Action<"albums#index"> = (c) => albums.all().filter(({ year }) => year >= (c.query.since ?? 0));

export const show: Action<"albums#show"> = (c) => albums.find(c.params.id);

export const create: Action<"albums#create"> = async (c) => {
  const album = albums.add(await c.body());
  return c.json(album, { status: 201, headers: { location: c.paths.album(album.id) } });
};

export const update: Action<"albums#update"> = async (c) => Object.assign(albums.find(c.params.id), await c.body());

export const destroy: Action<"albums#destroy"> = (c) => {
  albums.remove(c.params.id);
  for (const review of reviews.all()) if (review.albumId === c.params.id) reviews.remove(review.id);
};
