import { type ActionContext, HttpError, type Reply } from "turnout";
import { albums, reviews } from "../library.js";

/** A controller may also be a class. Each request gets its own instance. */
export default class ReviewsController {
  index(c: ActionContext<"reviews#index">): object[] {
    const album = albums.find(Number(c.params.album_id));
    return reviews.all().filter(({ albumId }) => albumId === album.id);
  }

  async create(c: ActionContext<"reviews#create">): Promise<Reply> {
    const album = albums.find(Number(c.params.album_id));
    const { text } = Object(await c.body());
    if (typeof text !== "string") throw new HttpError(422, 'A review needs a "text".');
    return c.json(reviews.add({ albumId: album.id, text }), 201);
  }

  destroy(c: ActionContext<"reviews#destroy">): void {
    reviews.remove(Number(c.params.id));
  }
}
