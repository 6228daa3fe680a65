import type { IncomingMessage, ServerResponse } from "node:http";
import { albums, reviews } from "./library.js";

/** A plain Node listener that knows nothing of turnout. It sees its URL without the mount's prefix. */
export function stats(req: IncomingMessage, res: ServerResponse): void {
  res.setHeader("content-type", "application/json");
  res.end(JSON.stringify({ url: req.url, albums: albums.all().length, reviews: reviews.all().length }));
}
