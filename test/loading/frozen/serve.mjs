// Run with --frozen-intrinsics. Prints each host's answers.
import { once } from "node:events";
import { createServer } from "node:http";
import { draw, HttpError, loadControllers } from "turnout";
import { z } from "zod";

const controllers = await loadControllers(new URL("controllers", import.meta.url));
const routes = draw((r) => {
  r.resources("albums", { only: ["show"] });
  r.get("query", (c) => c.query);
  r.get("checked", () => "ok", { schema: { query: z.object({ page: z.number() }) } });
  r.get("refused", () => Promise.reject(new HttpError(401, "No", { headers: { city: "Łódź" } })));
});
const PATHS = ["/albums/1", "/query?constructor=a&toString=b", "/checked", "/refused", "/nowhere"];
const options = { controllers, logger: false };
const load = async (name) => (await import(name)).default;

async function ask(send) {
  const responses = await Promise.all(PATHS.map(send));
  return Promise.all(responses.map(async (each) => (each.ok ? `200 ${await each.text()}` : String(each.status))));
}

async function askServer(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const answers = await ask((path) => fetch(`http://127.0.0.1:${server.address().port}${path}`));
  server.close().closeAllConnections();
  return answers;
}

const HOSTS = {
  node: (turnout) => askServer(turnout(routes, options)),
  fetch: (turnout) => ask((path) => turnout(routes, options)(new Request(`http://localhost${path}`))),
  express: async (turnout) => askServer((await load("express"))().set("env", "test").use(turnout(routes, options))),
  koa: async (turnout) => askServer(new (await load("koa"))().use(turnout(routes, options)).callback()),
  async fastify(turnout) {
    const app = await (await load("fastify"))().register(turnout, { routes, controllers });
    await app.ready();
    return askServer(app.routing);
  },
};

const answers = {};
for (const [name, run] of Object.entries(HOSTS)) answers[name] = await run(await load(`turnout/${name}`));
console.log(JSON.stringify({ source: routes.table[0].source, answers }));
