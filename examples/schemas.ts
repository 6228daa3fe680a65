import { z } from "zod";

const album = z.object({ title: z.string().min(1), artist: z.string().min(1), year: z.int().min(1900) });
const storedAlbum = album.extend({ id: z.int() });
const params = z.object({ id: z.int() });

export const albumSchemas = {
  index: { query: z.object({ since: z.int().optional() }), response: z.array(storedAlbum) },
  show: { params, response: storedAlbum },
  create: { body: album, response: { 201: storedAlbum } },
  update: { params, body: album.partial(), response: storedAlbum },
  destroy: { params },
};
