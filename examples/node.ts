import { createServer } from "node:http";
import turnout from "turnout/node";
import routes from "./routes.js";
import { listen, options } from "./setup.js";

listen(createServer(turnout(routes, options)), "node:http");
