import { createServer } from "node:http";
import Koa from "koa";
import turnout from "turnout/koa";
import routes from "./routes.js";
import { listen, options } from "./setup.js";

const app = new Koa();
app.use(turnout(routes, options));

listen(createServer(app.callback()), "Koa");
