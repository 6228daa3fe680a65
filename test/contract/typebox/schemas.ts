import { Type } from "@sinclair/typebox";

export const problem = Type.Object({ error: Type.String() });
export const credentials = Type.Object({
  name: Type.String({ minLength: 1 }),
  password: Type.String({ minLength: 4 }),
});
export const user = Type.Object({ id: Type.Integer(), name: Type.String() });
export const session = Type.Object({ token: Type.String() });

const article = Type.Object({ id: Type.Integer(), authorId: Type.Integer(), title: Type.String() });
const draft = Type.Pick(article, ["title"]);

export const articleSchemas = {
  index: { query: Type.Object({ limit: Type.Integer({ default: 20 }) }), response: Type.Array(article) },
  show: { response: article },
  create: { body: draft, response: { 201: article } },
  update: { body: draft, response: article },
  destroy: { response: { 204: null } },
};

const comment = Type.Object({ id: Type.Integer(), authorId: Type.Integer(), text: Type.String() });

export const commentSchemas = {
  index: { response: Type.Array(comment) },
  create: { body: Type.Pick(comment, ["text"]), response: { 201: comment } },
  destroy: { response: { 204: null } },
};
