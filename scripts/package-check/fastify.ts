import Fastify from "fastify";
import turnout from "turnout/fastify";
import routes from "./routes.js";
import { controllers, expectServed } from "./serve.js";

const app = Fastify();
await app.register(turnout, { routes, controllers });
await app.ready();
await expectServed(app.routing);
