import { type Context, provide } from "turnout";
import { type Article, articles, comments, type User, usersByToken } from "./store.js";

export const requireUser = provide(
  "user",
  (c) => usersByToken.get(c.headers.authorization) ?? c.json({ error: "Log in" }, 401),
);

export const loadArticle = provide("article", (c) => articles.find(c.params.article_id ?? c.params.id));

export const requireAuthor = provide("author", (c: Context & { state: { user: User; article: Article } }) =>
  c.state.article.authorId === c.state.user.id ? c.state.user : c.json({ error: "Not yours" }, 403),
);

export const loadComment = provide("comment", async (c: Context & { state: { article: Article } }) => {
  const comment = await comments.find(c.params.id);
  return comment?.articleId === c.state.article.id ? comment : null;
});
