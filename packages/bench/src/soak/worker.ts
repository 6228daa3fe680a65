import { EventEmitter, on, once } from "node:events";
import type { RequestListener } from "node:http";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import Fastify, { type FastifyInstance } from "fastify";
import { Hono } from "hono";
import { type Context, draw, type Middleware, pass, redirect } from "turnout";
import { z } from "zod";
import { type HostName, listen, WITH_TURNOUT } from "../hosts.js";
import { answerWith, heapAfterGc } from "../workers.js";
import { countListeners, countSockets, countTimers, watchTimers } from "./leftovers.js";

export interface Vitals {
  readonly port: number;
  readonly megabytes: number;
  readonly sockets: number;
  readonly streams: number;
}

export type Leftovers = Readonly<
  Record<"seconds" | "timers" | "listeners" | "sockets" | "streams" | "warnings", number>
>;

/** Each open event stream listens here. */
const news = new EventEmitter().setMaxListeners(0);
let streams = 0;
let warnings = 0;
watchTimers();
process.on("warning", ({ name }) => name === "MaxListenersExceededWarning" && warnings++);

function endless(): Readable {
  streams++;
  const stream = new Readable({ read: () => void setTimeout(() => stream.push(Buffer.alloc(1024)), 1) });
  return stream.on("close", () => streams--);
}

async function* events({ signal }: Context): AsyncGenerator<string> {
  streams++;
  try {
    yield "first";
    for await (const [item] of on(news, "item", { signal })) yield item;
  } finally {
    streams--;
  }
}

async function* generated(): AsyncGenerator<string> {
  streams++;
  try {
    for (;;) yield await sleep(1, "x".repeat(1024));
  } finally {
    streams--;
  }
}

async function* untilClosing(): AsyncGenerator<string> {
  yield "before, ";
  await once(news, "closing");
  yield await sleep(100, "after");
}

async function* failsHalfWay(): AsyncGenerator<string> {
  yield "start";
  await new Promise((resolve) => setTimeout(resolve, 2));
  throw new Error("On purpose");
}

const refuseAndGoOn: Middleware = (c, next) => {
  c.native.res.writeHead(401).end("no");
  return next();
};

const hono = new Hono()
  .post("/", async (c) => c.text(await c.req.text()))
  .get("/chunked", () => new Response(new Blob(["events"]).stream(), { headers: { "transfer-encoding": "chunked" } }))
  .onError((_, c) => c.text("", 400));

const routes = draw((r) => {
  r.get("photos/:id", () => pass);
  r.get("photos/:id", (c) => c.params.id, { constraints: async () => true, use: [(_, next) => next()] });
  r.get("files/*path", (c) => c.params.path, { format: false });
  r.get("old/:id", redirect("/photos/%{id}"));
  r.post("echo", (c) => c.body());
  r.get("throws", () => Promise.reject(new Error("On purpose")));
  r.get("endless", endless);
  r.mount((req, res) => req.pipe(res), "listener");
  r.mount(hono, "hono");
  r.get("events", (c) => c.sse(events(c)));
  r.get("generated", generated);
  r.get("until-closing", untilClosing);
  r.get("fails-half-way", failsHalfWay);
  const rejecting = z.object({}).refine(() => Promise.reject(new Error("On purpose")));
  r.post("rejecting-schema", () => "", { schema: { body: rejecting } });
  r.post("strings", () => "", { schema: { body: z.array(z.string()) } });
  r.post("upload", async (c) => (await c.body()).a.text(), { schema: { body: z.object({ a: z.file() }) } });
  r.delete("refused", () => process.exit(1), { use: [refuseAndGoOn] });
  r.mount((_req, res) => void setTimeout(() => res.writeHead(200, { "x-late": "1" }).end("late"), 8), {
    at: "late",
    fastify: { handlerTimeout: 2 },
  });
});

/** With a hook that turns a body into a stream of strings. */
function onFastify(http2: boolean): Promise<RequestListener> {
  const app = (http2 ? Fastify({ http2 }) : Fastify()) as FastifyInstance;
  app.addHook("preParsing", async (request, _reply, payload) =>
    request.headers["x-as-strings"] ? Readable.from((await payload.toArray()).map(String)) : payload,
  );
  return WITH_TURNOUT.exposeRoutes(routes, {}, app);
}

const [host, protocol] = process.argv.slice(2);
const http2 = protocol === "http2";
const listener = host === "fastify" ? onFastify(http2) : WITH_TURNOUT[host as HostName](routes);
const { server, port } = await listen(await listener, http2 ? "http2" : "http");

/** Counted after the first stage, since the first event stream puts listeners on its server for good. */
let listenersWhenWarm = 0;
let stage = 0;

async function vitals(): Promise<Vitals> {
  if (stage++ === 1) listenersWhenWarm = countListeners(process, server);
  const sockets = await promisify(server.getConnections.bind(server))();
  return { port, megabytes: heapAfterGc() / 1e6, sockets, streams };
}

async function close(): Promise<Leftovers> {
  const started = performance.now();
  const closed = promisify(server.close.bind(server))();
  news.emit("closing");
  await closed;
  const seconds = (performance.now() - started) / 1000;
  // Node keeps the text of the Date header for up to a second, with a timer.
  await sleep(1100);
  await new Promise(setImmediate);
  const listeners = countListeners(news, process, server) - listenersWhenWarm;
  return { seconds, timers: countTimers(), listeners, sockets: countSockets(), streams, warnings };
}

answerWith((question) => (question === "close" ? close() : vitals()));
