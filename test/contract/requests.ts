import { expect } from "vitest";
import * as articles from "./controllers/articles.js";
import * as comments from "./controllers/comments.js";
import * as users from "./controllers/users.js";
import { reset } from "./store.js";

export const controllers = { users, articles, comments };

/** Uses the whole blog API, whichever schema library its routes are written with. */
export async function runRequests(app) {
  reset();
  const clientFor = (token?) => (request, body?) => {
    const [method, path] = request.split(" ");
    const headers = { ...(token && { authorization: token }), ...(body && { "content-type": "application/json" }) };
    return app.send(method, `/api/${path}`, { headers, body: body && JSON.stringify(body) });
  };
  const answers = async (sending, status, json?) => {
    const response = await sending;
    expect(response.status, response.text).toBe(status);
    if (json) expect(response.json).toEqual(json);
    return response;
  };
  const guest = clientFor();
  async function signUp(id, name) {
    await answers(guest("POST users", { name, password: "secret" }), 201, { id, name });
    return clientFor((await answers(guest("POST login", { name, password: "secret" }), 200)).json.token);
  }

  const first = await signUp(1, "first");
  const second = await signUp(2, "second");
  await answers(guest("POST users", { name: "first", password: "other" }), 409, { error: "That name is taken" });
  await answers(guest("POST users", { name: "third" }), 400);
  await answers(guest("POST login", { name: "first", password: "wrong" }), 401, { error: "Wrong name or password" });
  await answers(guest("GET me"), 401, { error: "Log in" });
  await answers(first("GET me"), 200, { id: 1, name: "first" });

  const blue = { id: 1, authorId: 1, title: "Blue" };
  await answers(guest("POST articles", {}), 401, { error: "Log in" });
  const created = await answers(first("POST articles", { title: "Blue" }), 201, blue);
  expect(created.headers.location).toBe("/api/articles/1");
  await answers(second("POST articles", { title: "Red" }), 201);
  await answers(guest("GET articles?limit=1"), 200, [blue]);
  expect((await guest("GET articles")).json).toHaveLength(2);
  await answers(guest("GET articles/1"), 200, blue);
  await answers(guest("GET articles/9"), 404);
  await answers(second("PATCH articles/1", { title: "Mine" }), 403, { error: "Not yours" });
  await answers(first("PATCH articles/1", { title: "Green" }), 200, { ...blue, title: "Green" });

  const comment = { id: 1, authorId: 2, text: "Good" };
  await answers(guest("POST articles/1/comments", { text: "Good" }), 401);
  await answers(second("POST articles/9/comments", { text: "Good" }), 404);
  await answers(second("POST articles/1/comments", { text: "Good" }), 201, comment);
  await answers(guest("GET articles/1/comments"), 200, [comment]);
  await answers(second("DELETE articles/2/comments/1"), 404);
  await answers(first("DELETE articles/1/comments/1"), 403, { error: "Not yours" });
  await answers(second("DELETE articles/1/comments/1"), 204);

  await answers(second("DELETE articles/1"), 403);
  await answers(first("DELETE articles/1"), 204);
  await answers(guest("GET articles/1"), 404);
}
