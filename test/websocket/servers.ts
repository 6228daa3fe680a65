import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import Koa3 from "koa";
import koaMount from "koa-mount";
import Koa2 from "koa2";
import { pino } from "pino";
import { draw } from "turnout";
import onExpress from "turnout/express";
import onFastify from "turnout/fastify";
import onKoa from "turnout/koa";
import onNode from "turnout/node";
import { acceptUpgrades } from "turnout/websocket";
import { expect, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import { chooseHosts } from "../support/breadth.js";
import { client, read } from "../support/http.js";

/*
 * Each host gets the same middleware. It notes each request in `seen` and each end in `finished`, refuses a request
 * that has the header `x-refuse`, and sets a cookie as late as the host allows.
 */

function fastifyHost(options) {
  return async ({ routes, prefix, seen, finished, errors, logStream, plugins }) => {
    const app = Fastify({ logger: { stream: logStream }, trustProxy: true });
    app.addHook("onRequest", async (request, reply) => {
      seen.push(request.url);
      if (request.headers["x-refuse"]) return reply.code(401).send("refused");
    });
    app.addHook("onSend", async (_, reply) => void reply.header("set-cookie", "host=1"));
    app.addHook("onResponse", async (_, reply) => void finished.push(reply.statusCode));
    app.addHook("onError", async (_, __, error) => void errors.push(error));
    await plugins?.(app);
    await app.register(onFastify, { routes, prefix, ...options });
    await app.ready();
    return {
      app,
      server: app.server,
      listen: () => app.listen({ port: 0, host: "127.0.0.1" }),
      close: () => app.close(),
    };
  };
}

function connectMiddleware({ seen, finished }) {
  return (req, res, next) => {
    seen.push(req.url);
    res.on("finish", () => finished.push(res.statusCode));
    if (req.headers["x-refuse"]) return res.writeHead(401).end("refused");
    // As session middleware does.
    const { writeHead } = res;
    res.writeHead = (...args) => {
      res.appendHeader("set-cookie", "host=1");
      return writeHead.apply(res, args);
    };
    next();
  };
}

function expressHost(express) {
  return (setup) => {
    const { routes, prefix = "/", errors, logger } = setup;
    const app = express().set("env", "test").set("trust proxy", true);
    app.use(connectMiddleware(setup), express.json()).use(prefix, onExpress(routes, { logger }));
    app.use((error, _req, _res, next) => errors.push(error) && next(error));
    return nodeServer(app, setup);
  };
}

function koaHost(Koa) {
  return (setup) => {
    const { routes, prefix = "/", seen, finished, errors, logger } = setup;
    const app = new Koa({ proxy: true }).on("error", (error) => errors.push(error));
    app.use(async (ctx, next) => {
      seen.push(ctx.url);
      ctx.res.on("finish", () => finished.push(ctx.status));
      if (ctx.get("x-refuse")) return Object.assign(ctx, { status: 401, body: "refused" });
      await next();
      ctx.append("set-cookie", "host=1");
    });
    return nodeServer(app.use(koaMount(prefix, onKoa(routes, { logger }))).callback(), setup);
  };
}

function nodeHost(setup) {
  const { routes, prefix, errors, logger } = setup;
  const record = ({ err }) => errors.push(err);
  const spy = { info: logger.info.bind(logger), child: logger.child.bind(logger), warn: record, error: record };
  const inner = onNode(routes, { logger: spy, trustProxy: true });
  const mounting = (r) => r.mount(inner, prefix);
  const listener = prefix ? onNode(draw(mounting), { logger: false }) : inner;
  const middleware = connectMiddleware(setup);
  return nodeServer((req, res) => middleware(req, res, () => listener(req, res)), setup);
}

function nodeServer(listener, { createServer = http.createServer }) {
  const server = createServer(listener);
  const listen = () => once(server.listen(0, "127.0.0.1"), "listening");
  return { server, listen, close: () => new Promise((resolve) => server.close(resolve)) };
}

function host(name, build) {
  async function serve(block, { accepts = true, before, ...setup } = {}) {
    const notes = { seen: [], finished: [], errors: [], logs: [] };
    const logStream = { write: (line) => notes.logs.push(JSON.parse(line)) };
    const routes = draw(block);
    const { server, listen, ...rest } = await build({
      ...setup,
      ...notes,
      routes,
      logStream,
      logger: pino({}, logStream),
    });
    before?.(server);
    if (accepts) acceptUpgrades(server);
    await listen();
    onTestFinished(() => {
      server.closeAllConnections?.();
      server.close();
    });
    const { port } = server.address();
    const openSockets = () => new Promise((resolve) => server.getConnections((_, count) => resolve(count)));
    return {
      ...notes,
      ...rest,
      ...client(port),
      server,
      connect: (path, options, protocols) => connect(`ws://127.0.0.1:${port}${path}`, options, protocols),
      refusal: (path, options) => refusal(`ws://127.0.0.1:${port}${path}`, options),
      raw: (text) => raw(port, text),
      expectNoSockets: () => eventually(async () => expect(await openSockets()).toBe(0)),
    };
  }
  return { name, serve };
}

export const FASTIFY_HOSTS = [
  host("Fastify 5", fastifyHost({})),
  host("Fastify 5 with exposeRoutes", fastifyHost({ exposeRoutes: true })),
];
export const NODE = host("node:http", nodeHost);
export const HOSTS = chooseHosts([
  ...FASTIFY_HOSTS,
  host("Express 4", expressHost(express4)),
  host("Express 5", expressHost(express5)),
  host("Koa 2", koaHost(Koa2)),
  host("Koa 3", koaHost(Koa3)),
  NODE,
]);

export const eventually = (check) => vi.waitFor(check, { interval: 5, timeout: 10_000 });
export const echo = (socket) => socket.on("message", (data) => socket.send(String(data)));

/** An open client. `next()` gives its next message, and `closed` its close code. */
export async function connect(url, options, protocols) {
  const socket = new WebSocket(url, protocols, options);
  const messages = [];
  const closed = new Promise((resolve) => socket.on("close", resolve));
  socket.on("message", (data) => messages.push(String(data))).on("error", () => {});
  onTestFinished(() => socket.terminate());
  const [[{ headers }]] = await Promise.all([once(socket, "upgrade"), once(socket, "open")]);
  async function next() {
    if (messages.length === 0) await once(socket, "message");
    return messages.shift();
  }
  function ask(text) {
    socket.send(text);
    return next();
  }
  return { socket, headers, closed, next, ask };
}

/** The HTTP answer to an upgrade that is expected to fail. */
export function refusal(url, options) {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(url, options);
    socket.on("unexpected-response", (_, response) => resolve(read(response)));
    socket.on("error", reject).on("open", () => reject(new Error("The socket opened")));
  });
}

export function handshake(path, key = "AAAAAAAAAAAAAAAAAAAAAA==") {
  const fields = `Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${key}`;
  return `GET ${path} HTTP/1.1\r\nHost: localhost\r\n${fields}\r\n\r\n`;
}

/** A client's frame of under 126 bytes, with a mask of zeros. */
export const textFrame = (text) => `\x81${String.fromCharCode(0x80 + text.length)}\0\0\0\0${text}`;

/** A client that sends `text` and never closes by itself. `receives` waits for its input to fit a pattern. */
function raw(port, text) {
  const socket = net.connect({ port, host: "127.0.0.1", allowHalfOpen: true }).on("error", () => {});
  let received = "";
  socket.on("data", (chunk) => {
    received += chunk.toString("latin1");
  });
  socket.write(text, "latin1");
  onTestFinished(() => socket.destroy());
  return { socket, receives: (pattern) => eventually(() => expect(received).toMatch(pattern)) };
}
