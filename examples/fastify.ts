import Fastify from "fastify";
import turnout from "turnout/fastify";
import routes from "./routes.js";
import { controllers, listen } from "./setup.js";

const app = Fastify({ logger: true });
await app.register(turnout, { routes, controllers });
await app.ready();

listen(app.server, "Fastify");
