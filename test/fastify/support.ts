import Fastify from "fastify";
import { draw } from "turnout";
import turnout from "turnout/fastify";
import { listen } from "../support/http.js";

export const FORM = "application/x-www-form-urlencoded";

export const MODES = [
  { mode: "one wildcard", exposeRoutes: false },
  { mode: "exposeRoutes", exposeRoutes: true },
];

/** Registers the routes, and serves the app on a loopback port. */
export async function serve(app, declare, options = {}, listenWith = listen) {
  await app.register(turnout, { routes: draw(declare), ...options });
  await app.ready();
  return listenWith(app.routing);
}

export const hasHandlerTimeout = "handlerTimeout" in Fastify().initialConfig;

/** A hook that wants a cookie. */
export async function requireLogin(request, reply) {
  if (!request.headers.cookie) return reply.code(401).send("log in");
}

export function multipart(fields) {
  const parts = Object.entries(fields).map(
    ([name, value]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return [`${parts.join("")}--b--\r\n`, "multipart/form-data; boundary=b"];
}

export const textsOf = (client, paths, headers = {}) =>
  Promise.all(paths.map(async (path) => (await client.get(path, headers)).text));
