import type { Controller } from "turnout";
import { articles } from "../store.js";

export default {
  index: (c) => articles.rows.slice(0, c.query.limit),
  show: (c) => c.state.article,
  async create(c) {
    const { title } = await c.body();
    const article = articles.add((id) => ({ id, title, authorId: c.state.user.id }));
    return c.json(article, { status: 201, headers: { location: c.paths.article(article.id) } });
  },
  async update(c) {
    c.state.article.title = (await c.body()).title;
    return c.state.article;
  },
  destroy: (c) => articles.remove(c.state.article),
} satisfies Controller<"articles">;
