import type { Action } from "turnout";
import { comments } from "../store.js";

export const index: Action<"comments#index"> = (c) =>
  comments.rows.filter(({ articleId }) => articleId === c.state.article.id);

export const create: Action<"comments#create"> = async (c) => {
  const { text } = await c.body();
  return comments.add((id) => ({ id, text, articleId: c.state.article.id, authorId: c.state.user.id }));
};

export const destroy: Action<"comments#destroy"> = (c) => {
  if (c.state.comment.authorId !== c.state.user.id) return c.json({ error: "Not yours" }, 403);
  return comments.remove(c.state.comment);
};
