import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import http2 from "node:http2";
import net from "node:net";
import { Readable } from "node:stream";
import { setImmediate as nextTurn, setTimeout } from "node:timers/promises";
import tls from "node:tls";
import Fastify from "fastify";
import { draw, pass } from "turnout";
import turnout from "turnout/fastify";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ROOT } from "../support/folder.js";
import { readText } from "../support/http.js";
import { runNode } from "../support/processes.js";
import { TLS_CLIENT, TLS_SERVER } from "../support/tls.js";
import { MODES } from "./support.js";

const head = (verb, id) => `${verb} /notes/${id} HTTP/1.1\r\nhost: localhost\r\n`;
const get = (id) => `${head("GET", id)}\r\n`;
const remove = (id) => `${head("DELETE", id)}\r\n`;
const post = (id, size = 1) =>
  `${head("POST", id)}content-type: text/plain\r\ncontent-length: ${size}\r\n\r\n${"x".repeat(size)}`;

const READ_BUFFER = 65_536;
const fillsOneRead = post("a", READ_BUFFER - (post("a", 10_000).length - 10_000));
const VERBS = [
  ["GET", get],
  ["POST", post],
];

const echo = (c) => `<${c.params.id}>`;
const echoesIn = (text) => text.match(/<\w+>/g)?.join("");

/** Keeps the event loop from sleeping until the test ends. */
function keepAwake() {
  let isOver = false;
  onTestFinished(() => {
    isOver = true;
  });
  const stayAwake = () => isOver || void nextTurn().then(stayAwake);
  stayAwake();
}

/** turnout learns that the server is busy from some first requests. */
async function makeBusy(socket) {
  keepAwake();
  for (let sent = 0; sent < 40; sent++) {
    socket.write("GET /first HTTP/1.1\r\nhost: localhost\r\n\r\n");
    await once(socket, "data");
  }
}

describe.each(MODES)("with $mode", ({ exposeRoutes }) => {
  async function connect(handler, { isSecure = false, declare, batch, ...hooks } = {}) {
    const app = Fastify({ forceCloseConnections: true, ...(isSecure && { https: TLS_SERVER }) });
    onTestFinished(() => app.close());
    for (const [name, hook] of Object.entries(hooks)) app.addHook(name, hook);
    const routes = draw((r) => {
      r.get("first", () => "");
      r.match("notes/:id", handler, { via: ["get", "post", "delete"] });
      declare?.(r);
    });
    await app.register(turnout, { routes, exposeRoutes, batch });
    await app.listen({ host: "127.0.0.1", port: 0 });
    const address = { host: "127.0.0.1", port: app.server.address().port };
    const socket = isSecure ? tls.connect({ ...address, ...TLS_CLIENT }) : net.connect(address);
    await once(socket, isSecure ? "secureConnect" : "connect");
    return socket;
  }

  it.each(VERBS)("an idle server runs a %s in the turn that reads it", async (_, request) => {
    const events = [];
    const socket = await connect(() => void events.push("route"), {
      onRequest: async () => void setImmediate(() => events.push("next turn")),
    });
    await setTimeout(50);
    socket.write(request("a"));
    await vi.waitFor(() => expect(events).toEqual(["route", "next turn"]));
  });

  it("a server that has long been idle notices that it is busy", async () => {
    const events = [];
    const socket = await connect((c) => void events.push(c.params.id), {
      onRequest: async () => void setImmediate(() => events.push("next turn")),
    });
    async function send(id) {
      events.length = 0;
      socket.write(get(id));
      await once(socket, "data");
    }
    for (let sent = 0; sent < 200; sent++) await setTimeout(1).then(() => send("idle"));
    await makeBusy(socket);
    await send("busy");
    expect(events).toEqual(["next turn", "busy"]);
  });

  describe("a busy server", () => {
    it.each(VERBS)("reads each ready %s before it runs any", async (_, request) => {
      const events = [];
      const socket = await connect((c) => void events.push(c.params.id), {
        onRequest: (_request, _reply, done) => void (events.push("read") && done()),
      });
      await makeBusy(socket);
      events.length = 0;
      socket.write(request("a") + request("b") + request("c"));
      await vi.waitFor(() => expect(events).toEqual(["read", "read", "read", "a", "b", "c"]));
    });

    it.each(VERBS)("with batch: false, runs a %s in the turn that reads it", async (_, request) => {
      const events = [];
      const socket = await connect((c) => void events.push(c.params.id), {
        batch: false,
        onRequest: async ({ params }) => void (params.id && setImmediate(() => events.push("next turn"))),
      });
      await makeBusy(socket);
      socket.write(request("a"));
      await vi.waitFor(() => expect(events).toEqual(["a", "next turn"]));
    });

    it("runs pipelined requests in the order that they were sent, whatever their sizes", async () => {
      const ids = [];
      const socket = await connect((c) => void ids.push(c.params.id));
      await makeBusy(socket);
      socket.write(get("a") + remove("b") + post("c") + post("d", 20_000) + post("e") + post("f", 30_000));
      await vi.waitFor(() => expect(ids.join("")).toBe("abcdef"));
    });

    it.each([
      ["a GET", get("a"), false],
      ["a POST", post("a"), false],
      ["a POST that fills Node's buffer", fillsOneRead, false],
      ["a GET over TLS", get("a"), true],
      ["a POST over TLS", post("a"), true],
    ])("answers a client that half-closes after %s", async (_, request, isSecure) => {
      const socket = await connect(echo, { isSecure });
      await makeBusy(socket);
      expect(echoesIn(await readText(socket.end(request)))).toBe("<a>");
    });

    it("streams to a client that half-closes", async () => {
      const socket = await connect((c) => Readable.from([echo(c)]));
      await makeBusy(socket);
      expect(echoesIn(await readText(socket.end(get("a"))))).toBe("<a>");
    });

    it("answers a client that half-closes from a second Fastify route", async () => {
      const declare = (r) => r.get(":kind/:id", echo, { fastify: { onRequest: async () => {} } });
      const socket = await connect(() => pass, { declare });
      await makeBusy(socket);
      expect(echoesIn(await readText(socket.end(get("a"))))).toBe("<a>");
    });

    it("knows who sent a request, where bad bytes behind it end the connection", async () => {
      const addresses = [];
      const first = await connect((c) => void addresses.push(c.ip));
      await makeBusy(first);
      const socket = net.connect(first.remotePort, "127.0.0.1").on("error", () => {});
      socket.resume().write(`${get("a")}BAD\r\n\r\n`);
      await vi.waitFor(() => expect(addresses).toEqual(["127.0.0.1"]));
    });

    it("runs an HTTP/2 request before it learns of a cancellation", async () => {
      const seen = [];
      const app = Fastify({ http2: true });
      onTestFinished(() => app.close());
      const routes = draw((r) => r.get("notes", (c) => void seen.push([c.ip, c.signal.aborted])));
      await app.register(turnout, { routes, exposeRoutes });
      const session = http2.connect(await app.listen({ host: "127.0.0.1", port: 0 }));
      onTestFinished(() => session.destroy());
      keepAwake();
      const send = () => session.request({ ":path": "/notes" }).on("error", () => {});
      for (let sent = 0; sent < 40; sent++) await once(send().resume(), "end");
      seen.length = 0;
      send().close(http2.constants.NGHTTP2_CANCEL);
      await vi.waitFor(() => expect(seen).toEqual([["127.0.0.1", false]]));
    });

    it("gives a route the body of a client that has left", async () => {
      const bodies = [];
      const socket = await connect(async (c) => void bodies.push(await c.body()));
      await makeBusy(socket);
      socket.write(post("a", 3), () => socket.destroy());
      await vi.waitFor(() => expect(bodies).toEqual(["xxx"]));
    });

    it("answers once, where an onSend hook waits", async () => {
      const onSend = vi.fn(async (_request, _reply, payload) => nextTurn(payload));
      const socket = await connect(echo, { onSend });
      await makeBusy(socket);
      onSend.mockClear();
      socket.write(get("a"));
      expect(echoesIn(String(await once(socket, "data")))).toBe("<a>");
      expect(onSend.mock.calls.map(([, , payload]) => payload)).toEqual(["<a>"]);
    });

    it("keeps a route that throws or passes from the others", async () => {
      const socket = await connect((c) => {
        if (c.params.id === "throws") throw new Error("No.");
        return c.params.id === "passes" ? pass : echo(c);
      });
      await makeBusy(socket);
      let text = "";
      socket.on("data", (chunk) => {
        text += chunk;
      });
      socket.write(get("throws") + get("passes") + get("a"));
      await vi.waitFor(() => expect(text.match(/(?<=HTTP\/1\.1 )\d+/g)).toEqual(["500", "404", "200"]));
    });

    it.each(VERBS)("keeps the async context of each %s", async (_, request) => {
      const storage = new AsyncLocalStorage();
      const stores = [];
      const socket = await connect(() => void stores.push(storage.getStore()), {
        onRequest: ({ params }, _reply, done) => storage.run(params.id, done),
      });
      await makeBusy(socket);
      socket.write(request("a") + request("b") + request("c"));
      await vi.waitFor(() => expect(stores).toEqual(["a", "b", "c"]));
    });

    it("answers under fake timers", async () => {
      const socket = await connect(echo);
      await makeBusy(socket);
      vi.useFakeTimers();
      onTestFinished(() => vi.useRealTimers());
      socket.write(get("a") + get("b"));
      let text = "";
      for await (const chunk of socket) {
        text += chunk;
        if (text.includes("<b>")) break;
      }
      expect(echoesIn(text)).toBe("<a><b>");
    });
  });
});

it("a busy server answers where node:test faked the timers before turnout was imported", () => {
  const script = `
    import { mock } from "node:test";
    const realImmediate = setImmediate;
    mock.timers.enable({ apis: ["setImmediate"] });
    const { default: Fastify } = await import("fastify");
    const { draw } = await import("turnout");
    const app = Fastify();
    await app.register(import("turnout/fastify"), { routes: draw((r) => r.root(() => "ok")) });
    mock.timers.reset();
    const origin = await app.listen({ host: "127.0.0.1", port: 0 });
    const stayAwake = () => realImmediate(stayAwake);
    stayAwake();
    const get = async () => (await fetch(origin, { signal: AbortSignal.timeout(5000) })).text();
    for (let sent = 0; sent < 3; sent++) console.log(await get());
    process.exit();`;
  expect(runNode(ROOT, ["--input-type=module", "--eval", script]).stdout).toBe("ok\nok\nok\n");
});
