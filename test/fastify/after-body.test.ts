import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import net from "node:net";
import { setImmediate as nextTurn, setTimeout } from "node:timers/promises";
import tls from "node:tls";
import Fastify from "fastify";
import { draw } from "turnout";
import turnout from "turnout/fastify";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { readText } from "../support/http.js";
import { TLS_CLIENT, TLS_SERVER } from "../support/tls.js";
import { MODES, serve } from "./support.js";

const TRANSPORTS = {
  TCP: { options: {}, connect: net.connect, event: "connect" },
  TLS: {
    options: { https: TLS_SERVER },
    connect: (to) => tls.connect({ ...to, ...TLS_CLIENT }),
    event: "secureConnect",
  },
};

function post(text) {
  return `POST /notes HTTP/1.1\r\nhost: localhost\r\ncontent-type: text/plain\r\ncontent-length: ${text.length}\r\n\r\n${text}`;
}

/** Keeps the event loop from sleeping until the test ends, and sends the first body that it reads so. */
async function makeBusy(socket) {
  let isOver = false;
  onTestFinished(() => {
    isOver = true;
  });
  const stayAwake = () => isOver || void nextTurn().then(stayAwake);
  stayAwake();
  socket.write(post("a"));
  await once(socket, "data");
}

describe.each(MODES)("a route that waits for its body, with $mode", ({ exposeRoutes }) => {
  async function connect(transport, handler, onRequest = () => {}) {
    const { options, connect, event } = TRANSPORTS[transport];
    const app = Fastify({ ...options, forceCloseConnections: true });
    app.addHook("onRequest", (_request, _reply, done) => {
      onRequest();
      done();
    });
    onTestFinished(() => app.close());
    await app.register(turnout, { routes: draw((r) => r.post("notes", handler)), exposeRoutes });
    await app.listen({ host: "127.0.0.1", port: 0 });
    const socket = connect({ host: "127.0.0.1", port: app.server.address().port });
    await once(socket, event);
    return socket;
  }

  it("runs in the same turn of the event loop, where the server was idle", async () => {
    const events = [];
    const noteTurn = () => setImmediate(() => events.push("next turn"));
    const socket = await connect("TCP", () => void events.push("route"), noteTurn);
    await setTimeout(50);
    socket.write(post("a"));
    await vi.waitFor(() => expect(events).toEqual(["route", "next turn"]));
  });

  it("runs after the other ready requests have been read, where the server is busy", async () => {
    const events = [];
    const route = async (c) => void events.push(await c.body());
    const socket = await connect("TCP", route, () => events.push("read"));
    socket.write([..."abcde"].map(post).join(""));
    await vi.waitFor(() => expect(events).toHaveLength(10));
    expect(events.slice(-4)).toEqual([..."bcde"]);
  });

  const fillsOneRead = 65_536 - (post("x".repeat(10_000)).length - 10_000);

  it.each([
    ["TCP", 10],
    ["TCP", fillsOneRead],
    ["TLS", 10],
  ])("answers a client that half-closes, over %s and with %i bytes", async (transport, size) => {
    const socket = await connect(transport, async (c) => `got ${(await c.body()).length}`);
    await makeBusy(socket);
    expect(await readText(socket.end(post("x".repeat(size))))).toContain(`got ${size}`);
  });

  it("runs for a client that has left", async () => {
    const bodies = [];
    const socket = await connect("TCP", async (c) => void bodies.push(await c.body()));
    await makeBusy(socket);
    socket.write(post("b"), () => socket.destroy());
    await vi.waitFor(() => expect(bodies).toEqual(["a", "b"]));
  });

  it("runs pipelined requests in the order that they were sent, whatever their sizes", async () => {
    const sizes = [];
    const socket = await connect("TCP", async (c) => void sizes.push((await c.body()).length));
    const sent = [1, 2, 20_000, 3, 30_000];
    socket.write(sent.map((size) => post("x".repeat(size))).join(""));
    await vi.waitFor(() => expect(sizes).toEqual(sent));
  });

  it("keeps each request's async context", async () => {
    const storage = new AsyncLocalStorage();
    const app = Fastify().addHook("onRequest", ({ headers }, _, done) => storage.run(headers["x-id"], done));
    const client = await serve(app, (r) => r.post("notes", () => storage.getStore()), { exposeRoutes });
    const ids = ["a", "b", "c", "d"];
    const answers = await Promise.all(ids.map((id) => client.post("/notes", "{}", undefined, { "x-id": id })));
    expect(answers.map(({ text }) => text)).toEqual(ids);
  });

  it("runs under fake timers", async () => {
    const socket = await connect("TCP", async (c) => `got ${await c.body()}`);
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    expect((await readText(socket.end(post("a") + post("b")))).match(/got \w/g)).toEqual(["got a", "got b"]);
  });
});
