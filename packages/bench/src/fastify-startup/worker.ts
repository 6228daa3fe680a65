import Fastify from "fastify";
import { draw } from "turnout";
import turnout from "turnout/fastify";
import { answerWith } from "../workers.js";

const ACTIONS = [
  ["GET", ""],
  ["POST", ""],
  ["GET", "/:id"],
  ["PATCH", "/:id"],
  ["DELETE", "/:id"],
] as const;

const [contender, size] = process.argv.slice(2);
const rows = Array.from({ length: Number(size) / ACTIONS.length }, (_, index) =>
  ACTIONS.map(([method, rest]) => ({ method, url: `/things${index}${rest}`, handler: () => `${method} ${index}` })),
).flat();

answerWith(async () => {
  // This loads what Fastify and inject load on first use, which is no cost of the routes.
  await Fastify().inject("/");
  const before = process.cpuUsage();
  const app = Fastify();
  if (contender === "Fastify's own routes") {
    for (const row of rows) app.route(row);
  } else {
    const routes = draw((r) => {
      for (const { method, url, handler } of rows) r.match(url, handler, { via: method, as: null });
    });
    await app.register(turnout, { routes, exposeRoutes: contender === "exposeRoutes" });
  }
  const { body } = await app.inject("/things7/1");
  const { user, system } = process.cpuUsage(before);
  if (body !== "GET 7") throw new Error(`Wrong answer: ${body}`);
  return (user + system) / 1000;
});
