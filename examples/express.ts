import { createServer } from "node:http";
import express from "express";
import turnout from "turnout/express";
import routes from "./routes.js";
import { listen, options } from "./setup.js";

const app = express();
app.use(turnout(routes, options));

listen(createServer(app), "Express");
