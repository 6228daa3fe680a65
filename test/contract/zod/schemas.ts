import { z } from "zod";

export const problem = z.object({ error: z.string() });
export const credentials = z.object({ name: z.string().min(1), password: z.string().min(4) });
export const user = z.object({ id: z.int(), name: z.string() });

const article = z.object({ id: z.int(), authorId: z.int(), title: z.string() });
const draft = z.object({ title: z.string().transform((title) => title.trim()) });

export const articleSchemas = {
  index: { query: z.object({ limit: z.int().default(20) }), response: z.array(article) },
  show: { response: article },
  create: { body: draft, response: { 201: article } },
  update: { body: draft, response: article },
  destroy: { response: { 204: null } },
};

const comment = z.object({ id: z.int(), authorId: z.int(), text: z.string() });

export const commentSchemas = {
  index: { response: z.array(comment) },
  create: { body: z.object({ text: z.string() }), response: { 201: comment } },
  destroy: { response: { 204: null } },
};
