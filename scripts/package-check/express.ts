import express from "express";
import turnout from "turnout/express";
import routes from "./routes.js";
import { controllers, expectServed } from "./serve.js";

await expectServed(express().use(turnout(routes, { controllers })));
