import { action, draw } from "turnout";
import { check } from "turnout/tools";
import { describe, expect, it } from "vitest";
import { HOSTS } from "../support/hosts.js";

const deny = (c) => c.text("Denied", 401);
const resource = (name) =>
  Object.fromEntries(["index", "show", "destroy"].map((each) => [each, () => `${name}#${each}`]));
const controllers = { users: resource("users"), invoices: resource("invoices"), "admin/users": resource("admin") };
const only = ["index", "show", "destroy"];

const statusesOf = (app, requests) =>
  Promise.all(requests.map(async (request) => (await app.send(...request.split(" "))).status));

const nested = (filter) => (r) =>
  r.resources("users", { only, use: [{ run: deny, ...filter }] }, (r) => r.resources("invoices", { only }));

describe.each(HOSTS)("$name", ({ serve }) => {
  it("lets no :action segment switch a guard off, where it does not pick the handler", async () => {
    class Albums {
      destroy() {
        return "destroyed";
      }
    }
    const app = await serve((r) =>
      r.scope({ use: [{ run: deny, except: "show" }] }, (r) => {
        r.get("show", () => "public");
        r.post("events/:action", () => "ran");
        r.post("albums/:action", action(Albums, "destroy"));
        r.post("defaults", () => "ran", { defaults: { action: "show" } });
        r.mount(
          draw((r) => r.post("run", () => "ran")),
          { at: "sets/:action" },
        );
      }),
    );
    const requests = ["GET /show", "POST /events/show", "POST /albums/show", "POST /defaults", "POST /sets/show/run"];
    expect(await statusesOf(app, requests)).toEqual([200, 401, 401, 401, 401]);
  });

  it("takes the action and the controller from the segments that pick the handler", async () => {
    const app = await serve((r) => r.get("run/:controller/:action", { use: [{ run: deny, except: "users#index" }] }), {
      options: { controllers },
    });
    const requests = [
      "GET /run/users/index",
      "GET /run/users/show",
      "GET /run/invoices/index",
      "GET /run/admin/users/index",
    ];
    expect(await statusesOf(app, requests)).toEqual([200, 401, 401, 401]);
  });

  it("lets no constraint change the handler or the middleware by writing to the params", async () => {
    const constraints = (request) => Object.assign(request.params, { action: "show" });
    const use = [{ run: deny, only: "destroy" }];
    const set = draw((r) => r.resources("users", { only, constraints }));
    const app = await serve(
      (r) => {
        r.mount(set, { at: "set", use });
        r.get("run/:action", { controller: "users", constraints, use });
      },
      { options: { controllers } },
    );
    expect(await statusesOf(app, ["DELETE /set/users/1", "GET /run/destroy"])).toEqual([401, 401]);
    expect((await app.get("/run/index")).text).toBe("users#index");
  });

  it("reads a bare name as that action in every controller, and warns of such an except at start-up", async () => {
    const app = await serve(nested({ except: "index" }), { options: { controllers } });
    expect(await statusesOf(app, ["GET /users", "GET /users/1/invoices", "GET /users/1"])).toEqual([200, 200, 401]);
    expect(app.logs.filter(({ code }) => code === "ambiguous_action")).toMatchObject([
      { level: 40, msg: expect.stringMatching(/"invoices#index", "users#index"\. \(.*guards\.test\.ts:\d+\)/) },
    ]);
  });

  it("reads controller#action as that controller's action alone, with no warning", async () => {
    const app = await serve(nested({ except: "users#index" }), { options: { controllers } });
    expect(await statusesOf(app, ["GET /users", "GET /users/1/invoices", "GET /users/1"])).toEqual([200, 401, 401]);
    expect(app.logs.filter(({ level }) => level >= 40)).toEqual([]);
  });

  it("reads the controller as relative to the namespace, unless it starts with a slash", async () => {
    const app = await serve(
      (r) =>
        r.namespace("admin", { use: [{ run: deny, only: ["users#index", "/invoices#show", "users#lock"] }] }, (r) => {
          r.resources("users", { only }, (r) => r.post("lock", () => "locked", { on: "member" }));
          r.get("everyone", "/users#index");
          r.get("invoice", "/invoices#show");
        }),
      { options: { controllers } },
    );
    const requests = ["GET /admin/users", "GET /admin/everyone", "GET /admin/invoice", "POST /admin/users/1/lock"];
    expect(await statusesOf(app, requests)).toEqual([401, 200, 401, 401]);
  });
});

describe("check", () => {
  it.each(["only", "except"])(
    "gives the exact spellings of a bare name in %s that reaches several controllers",
    (kind) => {
      const routes = draw((r) => r.namespace("admin", nested({ [kind]: "index" })));
      expect(check(routes)).toMatchObject([
        {
          severity: "warning",
          code: "ambiguous_action",
          message: expect.stringContaining('"invoices#index", "users#index"'),
        },
      ]);
    },
  );

  it("sees the controllers behind a mount and behind a :controller segment", () => {
    const use = [{ run: deny, except: "index" }];
    const set = draw((r) => r.resources("users", { only }, (r) => r.resources("invoices", { only })));
    const routes = draw((r) => {
      r.mount(set, { at: "set", use });
      r.get("run/:controller/:action", { use });
    });
    expect(check(routes, { controllers }).map(({ code }) => code)).toEqual(["ambiguous_action", "ambiguous_action"]);
  });

  it("is silent where the name reaches one controller, by any number of routes", () => {
    const routes = draw((r) => r.resources("users", { use: [{ run: deny, except: "update" }] }));
    expect(check(routes)).toEqual([]);
  });
});

it.each([
  ["user#index", 'Did you mean "users#index"?'],
  ["admin/users#index", 'Write "invoices#index" or "users#index".'],
  ["users#", 'as in "index" or "users#index"'],
  ["a#b#c", 'as in "index" or "users#index"'],
])("refuses the name %s", (name, hint) => {
  expect(() => draw((r) => r.namespace("admin", nested({ only: name })))).toThrow(hint);
});
