import fc from "fast-check";
import Fastify from "fastify";
import { draw } from "turnout";
import onFastify from "turnout/fastify";
import onNode from "turnout/node";
import { expect, it } from "vitest";
import { expectTable, listRoutes, toRow } from "#tools";
import { runs } from "../support/breadth.js";
import { listen } from "../support/http.js";

const RUNS = runs(20, 40);
const ACTIONS = ["index", "show", "update", "destroy"];
const CONTROLLERS = ["users", "notes"];

const actionName = fc.constantFrom(...ACTIONS);
const filterName = fc.oneof(
  actionName,
  fc.tuple(fc.constantFrom(...CONTROLLERS), actionName).map((pair) => pair.join("#")),
);
const names = fc.uniqueArray(filterName, { minLength: 1, maxLength: 3 });
const filters = fc.array(fc.oneof(fc.constant({}), fc.record({ only: names }), fc.record({ except: names })), {
  maxLength: 2,
});
const { group } = fc.letrec((tie) => ({
  group: fc.record({
    kind: fc.constantFrom("scope", "mount"),
    hasActionSegment: fc.boolean(),
    stripsParams: fc.boolean(),
    filters,
    inner: fc.option(tie("group"), { maxDepth: 2 }),
  }),
}));

/** What a hook does to the params that it is shown. */
const REWRITES = [
  (params) => delete params.action,
  (params) => Object.assign(params, { action: "show", controller: "notes" }),
  (params) => Object.assign(params, { action: "destroy", controller: "users" }),
];
const STRIP = { schema: { params: { type: "object", properties: {}, additionalProperties: false } } };

/** Each handler answers with who it is, and with the middleware that ran before it. */
const report = (controller, action) => (c) => ({ controller, action, id: c.route.meta.id, ran: c.state.ran ?? [] });
const controllers = Object.fromEntries(
  CONTROLLERS.map((name) => [name, Object.fromEntries(ACTIONS.map((action) => [action, report(name, action)]))]),
);

/** Every group holds every action, so any name is known. Gives the routes, and requests that reach them all. */
function build(root, isFastify, segment) {
  const requests = [];
  let count = 0;
  const named = (name) =>
    ({
      [name](c, next) {
        c.state.ran = [...(c.state.ran ?? []), name];
        return next();
      },
    })[name];

  function declare(r, { kind, hasActionSegment, stripsParams, filters, inner }, base) {
    const at = hasActionSegment ? "in/:action" : "in";
    const path = `${base}/${at.replace(":action", segment)}`;
    const use = filters.map((filter) => ({ run: named(`step${count++}`), ...filter }));
    const meta = { id: path };
    const options = { use, fastify: isFastify && stripsParams ? STRIP : undefined };
    function fill(r) {
      r.resources("users", { only: ACTIONS, as: `u${count}`, meta }, (r) => r.resources("notes", { only: ACTIONS }));
      r.post("events/:action", report(), { meta });
      r.get("pick/:action", { controller: "users", meta });
      r.get("any/:controller/:action", { meta });
      if (inner) declare(r, inner, path);
    }
    count++;
    if (kind === "mount") r.mount(draw(fill), { at, ...options });
    else r.scope(at, options, fill);
    const add = (method, rest, pattern) => requests.push({ method, url: path + rest, id: path, pattern });
    add("GET", "/users", "/users(");
    add("GET", "/users/1/notes", "/notes(");
    add("DELETE", "/users/1", "/users/:id(");
    add("POST", "/users/1/notes/2?_method=PATCH", "/notes/:id(");
    add("POST", `/events/${segment}`, "/events/");
    add("GET", `/pick/${segment}`, "/pick/");
    add("GET", `/any/notes/${segment}`, "/any/");
  }
  return { routes: draw((r) => declare(r, root, "")), requests };
}

/** The steps of a row of `turnout routes -m` that hold for the handler that answered. */
function listedFor(row, { controller, action }) {
  return row.middleware.flatMap((text) => {
    const [, name, kind, list] = /^(\w+)(?: \((only|except) (.*)\))?$/.exec(text);
    const isNamed = list?.split(", ").some((each) => each === action || each === `${controller}#${action}`);
    return kind === undefined || isNamed === (kind === "only") ? name : [];
  });
}

async function onFastifyWith(rewrite, options) {
  const app = Fastify();
  app.addHook("onRequest", async (request) => void rewrite(request.params));
  await app.register(onFastify, options);
  await app.ready();
  return app.routing;
}

it("runs before a handler exactly the middleware that `turnout routes -m` lists for it", async () => {
  const host = fc.constantFrom("node", "wildcard", "exposeRoutes");
  const property = fc.asyncProperty(
    group,
    host,
    actionName,
    fc.constantFrom(...REWRITES),
    async (root, host, segment, rewrite) => {
      const { routes, requests } = build(root, host !== "node", segment);
      const options = { controllers, methodOverride: true, logger: false };
      const app = await listen(
        host === "node"
          ? onNode(routes, options)
          : await onFastifyWith(rewrite, { routes, ...options, exposeRoutes: host === "exposeRoutes" }),
      );
      const listing = listRoutes(expectTable("test", routes));
      for (const { method, url, id, pattern } of requests) {
        const { status, json } = await app.send(method, url);
        expect(status, url).toBe(200);
        const verb = url.includes("_method") ? "PATCH" : method;
        const listed = listing.find(
          ({ route: { record } }) =>
            record.meta.id === id && record.verbs.includes(verb) && record.pattern.includes(pattern),
        );
        expect(json.ran, `${method} ${url}`).toEqual(listedFor(toRow(listed, listed.mounts), json));
        if (/pick|any/.test(pattern)) expect(json.action).toBe(segment);
      }
    },
  );
  await fc.assert(property, RUNS);
});
