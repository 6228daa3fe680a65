import fc from "fast-check";
import Fastify from "fastify";
import { draw, pass } from "turnout";
import turnout from "turnout/fastify";
import { expect, it } from "vitest";
import { listen } from "../support/http.js";
import { randomRoute, urlNear } from "../support/random-routes.js";
import { FORM } from "./support.js";

const route = fc.record({
  spec: randomRoute,
  via: fc.constantFrom(["get"], ["get"], ["post"], ["delete"], ["post", "patch"], ["all"], ["all"]),
  /** Shares the pattern of the route before it, so that passes lead somewhere. */
  repeats: fc.boolean(),
  hasHooks: fc.boolean(),
  passes: fc.boolean(),
  lateAnswer: fc.constantFrom(undefined, undefined, true, false),
  isMounted: fc.constantFrom(false, false, false, true),
});
const request = fc.record({
  near: fc.nat(),
  choices: fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }),
  kind: fc.constantFrom("GET", "GET", "HEAD", "POST", "form", "header"),
  verb: fc.constantFrom("DELETE", "PATCH"),
});
const scene = fc.record({
  routes: fc.array(route, { minLength: 2, maxLength: 6 }),
  requests: fc.array(request, { minLength: 12, maxLength: 12 }),
  prefix: fc.constantFrom("", "", "/orgs/:org"),
  exposeRoutes: fc.constantFrom(true, true, false),
});

const specOf = (routes, index) => (index > 0 && routes[index].repeats ? specOf(routes, index - 1) : routes[index].spec);

/** `ran` gets each handler's number, with the hooks that its Fastify request went through. */
async function start({ routes, prefix }, options, ran) {
  const hookFor = (name) => async (request) => void request.hooks.push(name);
  const declare = (r, index) => {
    const { via, hasHooks, passes, lateAnswer } = routes[index];
    const { path, constraints, format, anchor } = specOf(routes, index);
    const hooks = { onRequest: hookFor(`onRequest ${index}`), preHandler: hookFor(`preHandler ${index}`) };
    const to = async (c) => {
      ran.push({ index, hooks: [...c.native.request.hooks] });
      const body = await c.body();
      return passes ? pass : { index, method: c.method, params: c.params, body };
    };
    const add = (r) =>
      r.match(path, { to, via, constraints, format, anchor, as: null, ...(options && hasHooks && { fastify: hooks }) });
    if (lateAnswer === undefined) add(r);
    else r.constraints(async () => lateAnswer, add);
  };
  const set = draw((r) => {
    for (const [index, { isMounted }] of routes.entries()) {
      if (isMounted)
        r.mount(
          draw((inner) => declare(inner, index)),
          "/",
        );
      else declare(r, index);
    }
  });
  const app = Fastify().get("/a/1", () => "native");
  app.addHook("onRequest", async (request) => void Object.assign(request, { hooks: [] }));
  await app.register(turnout, { routes: set, prefix, methodOverride: true, methodNotAllowed: true, ...options });
  return listen((await app.ready()).routing);
}

function send(client, url, { kind, verb }) {
  if (kind === "form") return client.post(url, `_method=${verb}&a=1`, FORM);
  if (kind === "header") return client.post(url, '{"a":1}', undefined, { "x-http-method-override": verb });
  return kind === "POST" ? client.post(url, '{"a":1}') : client.send(kind, url);
}

it("runs a handler only after its own Fastify hooks, and answers as one wildcard does", async () => {
  let guardedAfterPass = 0;
  const property = fc.asyncProperty(scene, async (scene) => {
    const [ran, ranPlain] = [[], []];
    const [exposed, plain] = [
      await start(scene, { exposeRoutes: scene.exposeRoutes }, ran),
      await start(scene, undefined, ranPlain),
    ];
    for (const request of scene.requests) {
      ran.length = ranPlain.length = 0;
      const { path } = specOf(scene.routes, request.near % scene.routes.length);
      const url = scene.prefix.replace(":org", "o") + urlNear(path, request.choices).replaceAll("é", "%C3%A9");
      const [answer, expected] = await Promise.all([send(exposed, url, request), send(plain, url, request)]);
      expect([url, answer.status, answer.text]).toEqual([url, expected.status, expected.text]);
      const hooksOf = (index) => (scene.routes[index].hasHooks ? [`onRequest ${index}`, `preHandler ${index}`] : []);
      expect(ran).toEqual(ranPlain.map(({ index }) => ({ index, hooks: hooksOf(index) })));
      if (ran.slice(1).some(({ hooks }) => hooks.length > 0)) guardedAfterPass++;
    }
  });
  await fc.assert(property, { seed: 11, numRuns: Number(process.env.PROPERTY_RUNS ?? 30), endOnFailure: true });
  expect(guardedAfterPass).toBeGreaterThan(5);
}, 300_000);
