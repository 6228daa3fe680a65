import { z } from "zod";

const album = z.object({ title: z.string().min(1), artist: z.string().min(1), year: z.int().min(1900) });
const cover = z.file().mime(["image/png", "image/jpeg", "image/webp"]);
const albumForm = album.extend({ cover: cover.optional() });
// The cover is not named here, so it stays out of the JSON.
const storedAlbum = album.extend({ id: z.int() });

export const albumSchemas = {
  index: { query: z.object({ since: z.int().optional() }), response: z.array(storedAlbum) },
  show: { response: storedAlbum },
  create: { body: albumForm, response: { 201: storedAlbum } },
  update: { body: albumForm.partial(), response: storedAlbum },
};

export const reviewSchemas = { create: { body: z.object({ text: z.string().trim().min(1) }) } };

export const sessionSchemas = { create: { body: z.object({ password: z.string() }) } };
