import { draw } from "turnout";
import { explain } from "turnout/tools";
import { expect, it } from "vitest";

const routes = draw((r) => {
  r.post("photos/:id", "photos#update");
  r.get("photos/:id", "photos#by_code", { constraints: { id: /[A-Z]+/ } });
  r.get("photos/:id", "photos#api", { constraints: { subdomain: "api" } });
  r.get("photos/:id", "photos#member", {
    constraints: async function isMember(request) {
      return "cookie" in request.headers;
    },
  });
  r.get("photos/:id", "photos#show");
  r.get("photos/1", "photos#first");
  r.get("releases/:version", "releases#show");
  r.mount(
    draw((r) => r.get("jobs/:id", "jobs#show", { id: /\d+/ })),
    "admin",
  );
});

it("gives the winner, and why each near miss lost", async () => {
  const { match, nearMisses } = await explain(routes, "get", "/photos/1.json", { headers: { host: "www.a.test" } });
  expect(match).toMatchObject({
    route: { action: "show", source: routes.table[4].source },
    params: { id: "1", format: "json" },
  });
  expect(nearMisses.map(({ route, reason, message }) => [route.action, reason, message])).toEqual([
    ["update", "verb", "the verb differs: it takes POST, not GET"],
    ["by_code", "constraint", 'id is "1", which does not fit /[A-Z]+/'],
    ["api", "constraint", 'subdomain is "www", which does not fit "api"'],
    ["member", "constraint", "its constraint, isMember(), does not hold"],
    ["first", "later", expect.stringContaining("declared later")],
  ]);
});

it("says that a dot stops a param, on a miss and on a surprising match", async () => {
  const { match, nearMisses } = await explain(routes, "GET", "/releases/2.4.1");
  expect([match, nearMisses]).toMatchObject([
    null,
    [{ reason: "dot", message: expect.stringMatching(/version would be "2.4.1".*formats/) }],
  ]);
  expect((await explain(routes, "GET", "/releases/2.4")).match.note).toContain('"4" is read as the format');
});

it("looks through mounted sets", async () => {
  expect((await explain(routes, "GET", "/admin/jobs/7")).match.route.pattern).toBe("/admin/jobs/:id(.:format)");
  expect((await explain(routes, "GET", "/admin/jobs/x")).nearMisses).toMatchObject([
    { reason: "constraint", route: { pattern: "/admin/jobs/:id(.:format)" } },
  ]);
});

it("gives the nearest routes on a miss, and the reason for a refusal", async () => {
  expect((await explain(routes, "GET", "/relases/2")).nearest[0].pattern).toBe("/releases/:version(.:format)");
  expect((await explain(routes, "GET", "/releases/%zz")).refusal).toMatchObject({
    status: 400,
    message: expect.stringContaining("%25"),
  });
});

it("tests the constraints of later routes and mounts, each once", async () => {
  let runs = 0;
  const inner = draw((r) => r.get(":id", "c#inner", { constraints: (request) => request.params.area === "a" }));
  const later = draw((r) => {
    r.get("a/:id", "c#winner", { constraints: () => ++runs });
    r.get("a/:id", "c#host", { constraints: { host: "b.test" } });
    r.get("a/:id", "c#list", { constraints: { id: ["2", "3"] } });
    r.get("a/:id", "c#async", { constraints: async () => false });
    r.get("a/:id", "c#throws", { constraints: (request) => request.headers.cookie.length });
    r.mount(inner, { at: "a", constraints: { protocol: "https" } });
    r.mount(inner, ":area");
    r.mount(inner, ":other");
  });
  const { match, nearMisses } = await explain(later, "GET", "/a/1");
  expect([match.route.action, runs]).toEqual(["winner", 1]);
  expect(nearMisses.map(({ route, reason }) => `${route.action} ${reason}`)).toEqual([
    ...["host", "list", "async", "throws", null].map((action) => `${action} constraint`),
    "inner later",
    "inner constraint",
  ]);
  expect(nearMisses[3].message).toContain("throws TypeError");
});
