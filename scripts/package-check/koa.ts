import Koa from "koa";
import turnout from "turnout/koa";
import routes from "./routes.js";
import { controllers, expectServed } from "./serve.js";

await expectServed(new Koa().use(turnout(routes, { controllers })).callback());
