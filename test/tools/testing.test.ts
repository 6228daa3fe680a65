import { AssertionError } from "node:assert";
import { draw } from "turnout";
import { assertRouting } from "turnout/testing";
import { expect, it } from "vitest";
import { thrownBy } from "../support/errors.js";

const routes = draw((r) => {
  r.resources("photos", { defaults: { size: 2 } });
  r.get("pictures/:id", "photos#show", { defaults: { size: 2 } });
  r.get("home", "api#home", { constraints: { subdomain: "api" } });
  r.mount(
    draw((r) => r.resources("jobs")),
    "shops/:shop",
  );
});

it.each([
  ["GET /photos/1", "photos#show", { id: "1" }],
  ["PUT /photos/a%20b.json?x=1", "photos#update", { id: "a b", format: "json" }],
  ["/photos/1/edit", "photos#edit", { id: 1, size: 2 }],
  ["GET /home", "api#home", {}, { headers: { host: "api.a.test" } }],
  ["GET /shops/east/jobs/1", "jobs#show", { shop: "east", id: "1" }],
])("accepts %s", (...args) => {
  expect(() => assertRouting(routes, ...args)).not.toThrow();
});

it.each([
  ["GET /films/1", "photos#show", { id: "1" }, "no route takes it"],
  ["GET /photos/new", "photos#show", { id: "new" }, "but reaches photos#new"],
  ["GET /photos/1", "photos#show", { id: "2" }, "should have the params"],
  ["GET /photos/1.json", "photos#show", { id: "1" }, '"format":"json"'],
  ["GET /pictures/1", "photos#show", { id: "1" }, "should give the path /pictures/1, but gives /photos/1"],
])("rejects %s as %s with %j", (request, target, params, message) => {
  const error = thrownBy(() => assertRouting(routes, request, target, params));
  expect(error).toBeInstanceOf(AssertionError);
  expect(error.message).toContain(message);
});
