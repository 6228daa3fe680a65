import { once } from "node:events";
import { Agent, createServer } from "node:http";
import { connect as connectHttp2, createSecureServer } from "node:http2";
import https from "node:https";
import { connect, createServer as createNetServer } from "node:net";
import Fastify from "fastify";
import { draw } from "turnout";
import onFastify from "turnout/fastify";
import onNode from "turnout/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { HOSTS } from "../support/hosts.js";
import { client, deferred, read } from "../support/http.js";
import { eventSources, openStream } from "../support/streams.js";
import { TLS_CLIENT, TLS_SERVER } from "../support/tls.js";

const waitFor = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });
const close = (server) => new Promise((resolve) => server.close(resolve));

function keepAlive(server) {
  // Longer than any test, so that an idle connection which stays open fails it.
  server.keepAliveTimeout = 600_000;
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  return agent;
}

// A fetch handler never sees its server.
describe.each(HOSTS.filter(({ adapter }) => adapter !== "fetch"))("server.close() on $name", ({ serve }) => {
  test("event streams end cleanly and their finally runs, while other requests and downloads finish", async () => {
    const { counts, events } = eventSources();
    const gate = deferred();
    const signals = [];
    async function* download(c) {
      signals.push(c.signal);
      yield "first half, ";
      yield await gate.promise;
    }
    const app = await serve((r) => {
      r.get("events", (c) => c.sse(events(c)));
      r.get("by-hand", (c) => {
        c.header("Content-Type", "text/event-stream");
        return events(c);
      });
      r.get("download", download);
      r.get("slow", (c) => {
        signals.push(c.signal);
        return gate.promise;
      });
    });
    const agent = keepAlive(app.server);
    const [sse, byHand, file] = await Promise.all(
      ["/events", "/by-hand", "/download"].map((path) => openStream(app, path, agent)),
    );
    const slow = app.send("GET", "/slow", { agent });
    await waitFor(() => expect([counts.started, signals.length]).toEqual([2, 2]));

    const closed = close(app.server);
    expect((await read(sse)).text).toBe(":\n\ndata: first\n\n");
    expect((await read(byHand)).text).toBe("first");
    expect(counts).toEqual({ started: 2, ended: 2, aborted: 2 });
    gate.resolve("second half");
    expect((await read(file)).text).toBe("first half, second half");
    expect((await slow).text).toBe("second half");
    await closed;
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    expect([...app.errors, ...app.logs.filter(({ level }) => level >= 50)]).toEqual([]);
  });

  test("an event stream that starts after closing began ends at once", async () => {
    const { counts, events } = eventSources();
    const [arrived, gate] = [deferred(), deferred()];
    const app = await serve((r) =>
      r.get("events", async (c) => {
        arrived.resolve();
        await gate.promise;
        return c.sse(events(c));
      }),
    );
    const answer = app.send("GET", "/events", { agent: keepAlive(app.server) });
    await arrived.promise;
    const closed = close(app.server);
    gate.resolve();
    expect((await answer).status).toBe(200);
    await closed;
    expect(counts.ended).toBe(counts.started);
  });
});

describe("closing", () => {
  function eventRoutes() {
    const { counts, events } = eventSources();
    return { counts, routes: draw((r) => r.get("events", (c) => c.sse(events(c)))) };
  }

  async function start(server) {
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    return client(server.address().port);
  }

  test("Fastify's app.close() ends an event stream on a keep-alive connection", async () => {
    const { counts, routes } = eventRoutes();
    const app = Fastify();
    await app.register(onFastify, { routes }).listen({ port: 0, host: "127.0.0.1" });
    const response = await openStream(client(app.server.address().port), "/events", keepAlive(app.server));
    await waitFor(() => expect(counts.started).toBe(1));
    await Promise.all([app.close(), read(response)]);
    expect(counts).toEqual({ started: 1, ended: 1, aborted: 1 });
  });

  test("Fastify's app.close() closes an HTTP/2 session that its client keeps open", async () => {
    const { counts, routes } = eventRoutes();
    const app = Fastify({ http2: true });
    const session = connectHttp2(await app.register(onFastify, { routes }).listen({ port: 0, host: "127.0.0.1" }));
    const streams = Array.from({ length: 20 }, () => session.request({ ":path": "/events" }).resume());
    await waitFor(() => expect(counts.started).toBe(20));
    await Promise.all([app.close(), once(session, "close")]);
    expect(counts.ended).toBe(20);
    expect(streams.map(({ rstCode }) => rstCode)).toEqual(Array(20).fill(0));
  });

  test("an event stream ends over TLS, on HTTP/1 and HTTP/2", async () => {
    const { counts, routes } = eventRoutes();
    const server = createSecureServer({ ...TLS_SERVER, allowHTTP1: true }, onNode(routes, { logger: false }));
    const url = `https://127.0.0.1:${(await start(server)).port}`;
    const agent = new https.Agent({ ...TLS_CLIENT, keepAlive: true });
    const [response] = await once(https.get(`${url}/events`, { agent }), "response");
    connectHttp2(url, TLS_CLIENT).request({ ":path": "/events" }).resume();
    await waitFor(() => expect(counts.started).toBe(2));
    await Promise.all([close(server), read(response)]);
    expect(counts).toEqual({ started: 2, ended: 2, aborted: 2 });
  });

  test("pipelined event streams all end, each with a whole response", async () => {
    const { counts, routes } = eventRoutes();
    const server = createServer(onNode(routes, { logger: false }));
    const socket = connect((await start(server)).port, "127.0.0.1");
    socket.write("GET /events HTTP/1.1\r\nHost: a\r\n\r\n".repeat(20));
    await waitFor(() => expect(counts.started).toBe(20));
    const [received] = await Promise.all([socket.toArray(), close(server)]);
    expect(received.join("").match(/\r\n0\r\n\r\n/g)).toHaveLength(20);
    expect(counts.ended).toBe(20);
  });

  test("a close that was bound before the first stream is noticed, and the server can listen again", async () => {
    const { counts, routes } = eventRoutes();
    const server = createServer(onNode(routes, { logger: false }));
    const boundClose = server.close.bind(server);
    for (const round of [1, 2]) {
      const response = await openStream(await start(server), "/events");
      await waitFor(() => expect(counts).toMatchObject({ started: round, ended: round - 1 }));
      await Promise.all([new Promise(boundClose), read(response)]);
    }
    expect(counts.ended).toBe(2);
  });

  test("a server that is handed its connections, and never listens, does not count as closing", async () => {
    const { counts, routes } = eventRoutes();
    const server = createServer(onNode(routes, { logger: false }));
    const response = await openStream(
      await start(createNetServer((socket) => server.emit("connection", socket))),
      "/events",
    );
    await waitFor(() => expect(counts.started).toBe(1));
    expect(counts.ended).toBe(0);
    server.close();
    expect((await read(response)).text).toContain("first");
  });

  test("a client that has stopped reading its event stream is cut off", async () => {
    const responses = [];
    function* flood(c) {
      responses.push(c.native.res);
      for (;;) yield "x".repeat(1_000_000);
    }
    const routes = draw((r) => r.get("events", (c) => c.sse(flood(c))));
    const server = createServer(onNode(routes, { logger: false }));
    const socket = connect((await start(server)).port, "127.0.0.1").on("error", () => {});
    onTestFinished(() => void socket.destroy());
    socket.write("GET /events HTTP/1.1\r\nHost: a\r\n\r\n");
    await waitFor(() => expect(responses[0].socket.writableLength).toBeGreaterThan(0));
    await close(server);
    expect(responses[0].destroyed).toBe(true);
  });
});
