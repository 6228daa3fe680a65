import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import fastifyWebsocket from "@fastify/websocket";
import { acceptUpgrades, websocket } from "turnout/websocket";
import { describe, expect, it } from "vitest";
import { WebSocketServer } from "ws";
import { connect, echo, eventually, FASTIFY_HOSTS, HOSTS, handshake, NODE } from "./servers.js";

const greet = (socket) => socket.send("other");
const REFUSED = { headers: { "x-refuse": "1" } };

function routes(r) {
  r.get("chat", websocket(echo));
  r.get("hidden", websocket(echo), { use: [(c) => c.text("no such room", 404)] });
  r.get("page", () => "page");
}

function listenerOn(path, schedule = (accept) => accept()) {
  const sockets = new WebSocketServer({ noServer: true });
  return (server) =>
    server.on("upgrade", (req, socket, head) =>
      req.url === path ? schedule(() => sockets.handleUpgrade(req, socket, head, greet)) : undefined,
    );
}

const OTHERS = {
  "a listener": listenerOn("/other"),
  "an async listener": listenerOn("/other", (accept) => sleep(5).then(accept)),
  "a listener with a callback": listenerOn("/other", (accept) => void setTimeout(accept, 5)),
  "a ws server, which refuses other paths": (server) =>
    new WebSocketServer({ server, path: "/other" }).on("connection", greet),
};

describe.each(HOSTS)("on $name", ({ serve }) => {
  it.each(Object.keys(OTHERS))("%s keeps its path, added before or after", async (kind) => {
    for (const isFirst of [true, false]) {
      const app = await serve(routes, { prefix: "/v1", before: isFirst ? OTHERS[kind] : undefined });
      if (!isFirst) OTHERS[kind](app.server);
      expect(await (await app.connect("/other", REFUSED)).next()).toBe("other");
      expect(await (await app.connect("/v1/chat")).ask("hi")).toBe("hi");
      expect((await app.refusal("/v1/chat", REFUSED)).status).toBe(401);
      expect(await app.refusal("/v1/hidden")).toMatchObject({ status: 404, text: "no such room" });
      expect(app.seen).toEqual(["/v1/chat", "/v1/chat", "/v1/hidden"]);
    }
  });

  it("a listener gets a path that only ends like a route's, once the host has no answer", async () => {
    const app = await serve(routes, { before: listenerOn("/other/chat") });
    expect(await (await app.connect("/other/chat")).next()).toBe("other");
    await eventually(() => expect(app.finished).toEqual([404]));
  });
});

describe("beside a listener", () => {
  it("what it leaves alone is answered over HTTP, and what it is slow to take stays its own", async () => {
    const app = await NODE.serve(routes, { before: listenerOn("/slow", (accept) => sleep(2100).then(accept)) });
    listenerOn("/ignored", (accept) => void setTimeout(accept, 2100))(app.server);
    acceptUpgrades(app.server, { ignore: (req) => req.url === "/ignored" });
    const [slow, ignored] = await Promise.all([
      app.connect("/slow"),
      app.connect("/ignored"),
      app.raw(handshake("/nowhere")).receives(/^HTTP\/1.1 404 /),
      app.raw(handshake("/nowhere/chat")).receives(/^HTTP\/1.1 404 .*Not Found$/s),
      app.raw(handshake("/page")).receives(/^HTTP\/1.1 200 .*page$/s),
    ]);
    expect([await slow.next(), await ignored.next()]).toEqual(["other", "other"]);
    expect(app.seen.sort()).toEqual(["/nowhere", "/nowhere/chat", "/page"]);
    for (const { socket } of [slow, ignored]) socket.close();
    await app.expectNoSockets();
  });

  it("an upgrade that nobody has taken does not keep the server from closing", async () => {
    let isOffered = false;
    const app = await NODE.serve(routes);
    app.server.on("upgrade", () => {
      isOffered = true;
      return new Promise(() => {});
    });
    app.raw(handshake("/nowhere"));
    await eventually(() => expect(isOffered).toBe(true));
    expect(await app.close()).toBeUndefined();
  });
});

// Fastify listens on both addresses of localhost in this way.
it.each(["before", "after"])("a second server's forwarded upgrade opens, with acceptUpgrades %s it", async (when) => {
  const { server, close } = await NODE.serve(routes, { accepts: when === "before" });
  const second = createServer().on("upgrade", server.emit.bind(server, "upgrade")).listen(0, "127.0.0.1");
  await once(second, "listening");
  acceptUpgrades(server);
  const client = await connect(`ws://127.0.0.1:${second.address().port}/chat`);
  expect(await client.ask("hi")).toBe("hi");
  await Promise.all([close(), once(second.close(), "close")]);
  expect(await client.closed).toBe(1001);
});

describe.each(FASTIFY_HOSTS)("beside @fastify/websocket on $name", ({ serve }) => {
  it("a malformed URL leaves no socket", async () => {
    const app = await serve(routes, { plugins: (app) => app.register(fastifyWebsocket) });
    await app.raw(handshake("/%")).receives(/^HTTP\/1.1 400/);
    await app.expectNoSockets();
  });

  it("each has its routes, hooks run once, and the app closes", async () => {
    async function plugins(app) {
      await app.register(fastifyWebsocket);
      app.get("/native", { websocket: true }, greet);
      app.get("/native/chat", { websocket: true }, greet);
      app.get("/native/echo", { websocket: true }, echo);
    }
    const app = await serve(routes, { plugins });
    const [ours, theirs] = [await app.connect("/chat"), await app.connect("/native")];
    expect([await ours.ask("hi"), await theirs.next()]).toEqual(["hi", "other"]);
    expect((await app.refusal("/hidden")).text).toBe("no such room");
    expect((await app.refusal("/nowhere")).status).toBe(404);
    expect((await app.get("/chat")).status).toBe(426);
    expect(app.seen).toEqual(["/chat", "/native", "/hidden", "/nowhere", "/chat"]);
    expect(await (await app.connect("/native/chat")).next()).toBe("other");
    const injected = await app.app.injectWS("/native/echo", { socket: {} });
    expect(injected.readyState).toBe(injected.OPEN);
    injected.terminate();
    await app.close();
    expect(await ours.closed).toBe(1001);
  });
});
