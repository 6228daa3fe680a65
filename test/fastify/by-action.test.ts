import Fastify from "fastify";
import { draw } from "turnout";
import onNode from "turnout/node";
import { describe, expect, it } from "vitest";
import { MODES, requireLogin, serve } from "./support.js";

const tasks = { index: () => "index", show: () => "show", destroy: () => "destroyed", markDone: () => "done" };
const only = ["index", "show", "destroy"];
const options = { controllers: { tasks, notes: tasks } };

describe.each(MODES)("$mode", ({ exposeRoutes }) => {
  it("runs a mount's guard after a Fastify schema has stripped params.action", async () => {
    const params = { type: "object", properties: { id: { type: "string" } }, additionalProperties: false };
    const set = draw((r) => r.resources("tasks", { only, fastify: { schema: { params } } }));
    const use = [{ run: (c) => c.text("Denied", 401), only: "destroy" }];
    const app = await serve(Fastify(), (r) => r.mount(set, { at: "v1", use }), { ...options, exposeRoutes });
    expect((await app.send("DELETE", "/v1/tasks/1")).status).toBe(401);
    expect((await app.get("/v1/tasks/1")).text).toBe("show");
  });

  it("runs a resource's hook for the action that it names, on each route to that action", async () => {
    const fastify = { destroy: { onRequest: requireLogin }, markDone: { preHandler: requireLogin } };
    const app = await serve(
      Fastify(),
      (r) =>
        r.resources("tasks", { only, fastify }, (r) => {
          r.post("mark_done", { on: "member" });
          r.post("remove", { on: "member", action: "destroy" });
          r.resources("notes", { only });
        }),
      { ...options, exposeRoutes },
    );
    const statusOf = async (method, path) => (await app.send(method, path)).status;
    expect(await statusOf("DELETE", "/tasks/1")).toBe(401);
    expect(await statusOf("POST", "/tasks/1/remove")).toBe(401);
    expect(await statusOf("POST", "/tasks/1/mark_done")).toBe(401);
    expect(await statusOf("GET", "/tasks/1")).toBe(200);
    expect(await statusOf("DELETE", "/tasks/1/notes/2")).toBe(200);
  });

  it("runs hooks from the outside in: scope, resource, action, route", async () => {
    const ran = [];
    const hook = (name) => ({ onRequest: async () => void ran.push(name) });
    const app = await serve(
      Fastify(),
      (r) =>
        r.scope({ fastify: hook("scope") }, (r) =>
          r.resources("tasks", { only, fastify: { mark_done: hook("action"), ...hook("resource") } }, (r) =>
            r.post("mark_done", { on: "member", fastify: hook("route") }),
          ),
        ),
      { ...options, exposeRoutes },
    );
    await app.send("POST", "/tasks/1/mark_done");
    expect(ran).toEqual(["scope", "resource", "action", "route"]);
  });
});

const guarded = { onRequest: requireLogin };

it.each([
  ["a misspelt action", (r) => r.resources("tasks", { fastify: { destory: guarded } }), 'Did you mean "destroy"?'],
  [
    "an action that is not declared",
    (r) => r.resources("tasks", { fastify: { publish: guarded } }),
    "resource's block",
  ],
  ["a misspelt hook", (r) => r.resources("tasks", { fastify: { show: { onRequests: requireLogin } } }), '"onRequest"'],
  ["an action on a scope", (r) => r.scope({ fastify: { destroy: guarded } }, () => {}), "only works on a resource"],
])("refuses %s, whose hook would never run", (_, declare, hint) => {
  expect(() => draw(declare)).toThrow(hint);
});

it("refuses an action's hook on another host", () => {
  const routes = draw((r) => r.resources("tasks", { only, fastify: { destroy: guarded } }));
  expect(() => onNode(routes, options)).toThrow("DELETE /tasks/:id(.:format) has Fastify hooks");
});
