import { createServer } from "node:http";
import express from "express";
import turnout from "turnout/express";
import routes from "./routes.js";
import { controllers, listen } from "./setup.js";

const app = express();
app.use(turnout(routes, { controllers }));

listen(createServer(app), "Express");
