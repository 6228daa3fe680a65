import { on } from "node:events";
import type { ActionContext, Reply, ServerSentEvent } from "turnout";
import { newReviews, type Review, reviews, reviewsOf } from "../library.js";

/** A controller may also be a class. Each request gets its own instance. */
export default class ReviewsController {
  index(c: ActionContext<"reviews#index">): Review[] {
    return reviewsOf(c.state.album);
  }

  live(c: ActionContext<"reviews#live">): Reply {
    const arrivals = on(newReviews, String(c.state.album.id), { signal: c.signal });
    async function* events(): AsyncGenerator<ServerSentEvent> {
      for await (const [review] of arrivals) yield { data: review };
    }
    return c.sse(events());
  }

  async create(c: ActionContext<"reviews#create">): Promise<Reply> {
    const { id } = c.state.album;
    const review = reviews.add({ albumId: id, ...(await c.body()) });
    newReviews.emit(String(id), review);
    return c.respondTo({ json: () => c.json(review, 201), html: () => c.redirect(c.paths.album(id), 303) });
  }

  destroy(c: ActionContext<"reviews#destroy">): void {
    reviews.remove(c.state.review);
  }
}
