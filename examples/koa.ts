import { createServer } from "node:http";
import Koa from "koa";
import turnout from "turnout/koa";
import routes from "./routes.js";
import { controllers, listen } from "./setup.js";

const app = new Koa();
app.use(turnout(routes, { controllers }));

listen(createServer(app.callback()), "Koa");
