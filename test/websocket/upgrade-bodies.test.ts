// Node 26 parses the body of an upgrade request itself, where earlier versions leave it on the socket.
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { acceptUpgrades } from "turnout/websocket";
import { describe, expect, it, onTestFinished } from "vitest";
import { readText } from "../support/http.js";
import { failOnUncaught } from "../support/uncaught.js";
import { HOSTS, NODE } from "./servers.js";

failOnUncaught();

const post = (framing) =>
  `POST /echo HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: h2c\r\nContent-Type: text/plain\r\n${framing}\r\n\r\n`;
const START = `${post("Content-Length: 5")}he`;
const GET = "GET /page HTTP/1.1\r\nHost: localhost\r\n\r\n";

function routes(r) {
  r.post("echo", async (c) => `got ${await c.body()}`);
  r.get("page", () => "page");
}

// Before Node 26, the other listener is given two seconds first, so one host stands for all.
const hosts = Number.parseInt(process.versions.node, 10) >= 26 ? HOSTS : [NODE];

describe.each(hosts)("on $name, beside another upgrade listener", ({ serve }) => {
  it("a POST with Upgrade: h2c and a body is served as plain HTTP, and a reset costs only itself", async () => {
    const app = await serve(routes, { before: (server) => server.on("upgrade", () => {}) });
    const whole = app.raw(`${START}llo`);
    const chunked = app.raw(`${post("Transfer-Encoding: chunked")}5\r\nhello\r\n0\r\n\r\n`);
    const [split, reset] = [app.raw(START), app.raw(START)];
    await app.get("/page");
    reset.socket.resetAndDestroy();
    split.socket.write("llo");
    for (const client of [whole, chunked, split]) {
      await client.receives(/^HTTP\/1.1 200 .*got hello$/s);
      client.socket.write(GET);
      await client.receives(/got helloHTTP\/1.1 200 .*page$/s);
    }
  });
});

it("an upgrade with a body goes to the other listener where ignore picks it", async () => {
  const answer = (_req, socket) => socket.on("error", () => {}).end("HTTP/1.1 101 Switching Protocols\r\n\r\n");
  const app = await NODE.serve(routes, { before: (server) => server.on("upgrade", answer) });
  acceptUpgrades(app.server, { ignore: () => true });
  await app.raw(`${START}llo`).receives(/^HTTP\/1.1 101 /);
});

// Fastify listens on both addresses of localhost in this way.
it.each(["", "llo"])(
  "a second server's forwarded upgrade with a body is served, with %j still to come",
  async (rest) => {
    const app = await NODE.serve(routes);
    const second = createServer().on("upgrade", app.server.emit.bind(app.server, "upgrade")).listen(0, "127.0.0.1");
    await once(second, "listening");
    onTestFinished(() => void second.close());
    async function send(text) {
      const socket = connect(second.address().port, "127.0.0.1");
      socket.write(text.replace("Connection: Upgrade", "Connection: Upgrade, close"));
      await once(second, "upgrade");
      return socket;
    }
    (await send(START)).resetAndDestroy();
    const socket = await send(rest ? START : `${START}llo`);
    socket.write(rest);
    expect(await readText(socket)).toMatch(/^HTTP\/1.1 200 .*got hello$/s);
  },
);
