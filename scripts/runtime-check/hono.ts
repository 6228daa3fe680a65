import { serve } from "@hono/node-server";
import { Hono } from "hono";
import worker from "./worker.ts";

const app = new Hono().mount("/", worker.fetch);
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT) });
