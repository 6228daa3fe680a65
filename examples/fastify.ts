import Fastify from "fastify";
import turnout from "turnout/fastify";
import routes from "./routes.js";
import { listen, options } from "./setup.js";

const app = Fastify({ logger: true });
await app.register(turnout, { routes, exposeRoutes: true, ...options });
await app.ready();

listen(app.server, "Fastify");
