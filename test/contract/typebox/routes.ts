import { draw } from "turnout";
import { loadArticle, loadComment, requireAuthor, requireUser } from "../guards.js";
import { articleSchemas, commentSchemas, credentials, problem, session, user } from "./schemas.js";

export default draw(
  (r) => {
    r.scope("api", { schema: { response: { "4XX": problem } } }, (r) => {
      r.resources("users", { only: "create", schema: { create: { body: credentials, response: { 201: user } } } });
      r.post("login", "users#log_in", { schema: { body: credentials, response: session } });
      r.get("me", (c) => c.json(c.state.user), { use: [requireUser], schema: { response: user } });

      r.resources(
        "articles",
        {
          use: [
            { run: requireUser, except: ["articles#index", "articles#show", "comments#index"] },
            { run: loadArticle, except: ["articles#index", "articles#create"] },
            { run: requireAuthor, only: ["articles#update", "articles#destroy"] },
          ],
          schema: articleSchemas,
        },
        (r) => {
          r.resources("comments", {
            only: ["index", "create", "destroy"],
            use: [{ run: loadComment, only: "destroy" }],
            schema: commentSchemas,
          });
        },
      );
    });
  },
  { apiOnly: true },
);
