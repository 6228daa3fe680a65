import { createServer } from "node:http";
import turnout from "turnout/node";
import routes from "./routes.js";
import { controllers, listen } from "./setup.js";

listen(createServer(turnout(routes, { controllers })), "node:http");
