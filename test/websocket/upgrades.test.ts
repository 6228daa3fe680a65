import { AsyncLocalStorage } from "node:async_hooks";
import http from "node:http";
import { Readable } from "node:stream";
import { draw, pass } from "turnout";
import { acceptUpgrades, websocket } from "turnout/websocket";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { deferred } from "../support/http.js";
import { echo, eventually, HOSTS, handshake, textFrame } from "./servers.js";

const sendParams = websocket((socket, c) => socket.send(JSON.stringify(c.params)));
const H2C = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "AAMAAABkAAQCAAAAAAIAAAAA" };

describe.each(HOSTS)("an upgrade on $name", ({ serve }) => {
  it("opens a socket behind a prefix and a mount, and ends the request with 101", async () => {
    const rooms = draw((r) => r.get("rooms/:id", sendParams));
    const app = await serve((r) => r.mount(rooms, "/orgs/:org"), { prefix: "/v1" });
    acceptUpgrades(app.server);
    const client = await app.connect("/v1/orgs/acme/rooms/7");
    expect(JSON.parse(await client.next())).toEqual({ org: "acme", id: "7" });
    expect(app.seen).toEqual(["/v1/orgs/acme/rooms/7"]);
    await eventually(() => expect(app.finished).toEqual([101]));
    client.socket.close();
    await app.expectNoSockets();
    expect([app.errors, app.logs.filter(({ level }) => level > 30)]).toEqual([[], []]);
  });

  it("carries middleware's headers in the 101, and its state to the handler", async () => {
    const storage = new AsyncLocalStorage();
    async function session(c, next) {
      c.state.user = "ada";
      c.header("set-cookie", "before=1");
      const result = await storage.run("stored", next);
      c.header("set-cookie", "after=1");
      return result;
    }
    const greet = websocket((socket, c) => socket.send(`${c.state.user} ${storage.getStore()}`));
    const app = await serve((r) => r.get("chat", greet, { use: [session] }));
    const { headers, next } = await app.connect("/chat");
    expect(headers["set-cookie"]).toEqual(["before=1", "after=1", "host=1"]);
    expect(headers).toMatchObject({ connection: "Upgrade", upgrade: "websocket" });
    expect(Object.keys(headers).filter((name) => /^content-|^transfer-/.test(name))).toEqual([]);
    expect(await next()).toBe("ada stored");
  });

  it("is refused over HTTP by the host, a constraint, use or a schema, and leaves no socket", async () => {
    let opened = 0;
    const count = websocket(() => opened++);
    const app = await serve((r) => {
      r.get("open", count);
      r.get("constrained", count, { constraints: async () => false });
      r.get("guarded", count, { use: [(c) => c.text("no", 403)] });
      r.get("overruled", count, { use: [(c, next) => next().then(() => c.text("no", 409))] });
      r.get("passed", count, { use: [() => pass] });
      r.get("checked", count, { schema: { query: z.object({ token: z.string() }) } });
    });
    expect(await app.refusal("/open", { headers: { "x-refuse": "1" } })).toMatchObject({
      status: 401,
      text: "refused",
    });
    const statuses = { constrained: 404, guarded: 403, overruled: 409, passed: 404, checked: 400, nowhere: 404 };
    for (const [path, status] of Object.entries(statuses))
      await app.raw(handshake(`/${path}`)).receives(new RegExp(`^HTTP/1.1 ${status} `));
    await app.raw(handshake("/open", "short")).receives(/^HTTP\/1.1 400 /);
    await app.expectNoSockets();
    expect(opened).toBe(0);
  });

  it("is refused from another origin", async () => {
    const app = await serve((r) => r.get("chat", websocket(echo)));
    const proxied = { "x-forwarded-host": "shop.example", "x-forwarded-proto": "https" };
    expect((await app.refusal("/chat", { origin: "https://other.example" })).status).toBe(403);
    expect((await app.refusal("/chat", { origin: "http://shop.example", headers: proxied })).status).toBe(403);
    await app.connect("/chat", { origin: `http://127.0.0.1:${app.port}` });
    await app.connect("/chat", { origin: "https://shop.example", headers: proxied });
  });

  it("answers 426 to a plain GET, and names a forgotten acceptUpgrades", async () => {
    const app = await serve((r) => r.get("chat", websocket(echo)), { accepts: false });
    expect(await app.get("/chat")).toMatchObject({ status: 426, headers: { upgrade: "websocket" } });
    expect((await app.send("HEAD", "/chat")).status).toBe(426);
    expect((await app.refusal("/chat")).status).toBe(500);
    expect(app.errors).toMatchObject([{ message: expect.stringContaining("acceptUpgrades(server)") }]);
  });

  it("gets an ordinary route's answer, however long", async () => {
    const chunks = Array.from({ length: 40 }, () => "x".repeat(100_000));
    const app = await serve((r) => r.get("long", () => Readable.from(chunks)));
    const { status, bytes } = await app.refusal("/long");
    expect([status, bytes.length]).toEqual([200, 4_000_000]);
    await app.expectNoSockets();
  });

  it("to another protocol is plain HTTP, with its body and its connection", async () => {
    const app = await serve((r) => {
      r.post("size", async (c) => ({ size: (await c.body()).text.length, upgrade: c.headers.upgrade }));
      r.get("chat", websocket(echo));
    });
    let connections = 0;
    app.server.on("connection", () => connections++);
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    const text = JSON.stringify({ text: "x".repeat(90_000) });
    for (const upgrade of ["h2c", "websocket"]) {
      for (const body of [text, [text.slice(0, 9), text.slice(9)]]) {
        const headers = { ...H2C, upgrade, "content-type": "application/json" };
        expect((await app.send("POST", "/size", { headers, body, agent })).json).toEqual({ size: 90_000, upgrade });
      }
    }
    expect(await (await app.connect("/chat", { agent })).ask("hi")).toBe("hi");
    expect(connections).toBe(1);
    expect((await app.get("/chat", H2C)).status).toBe(426);
  });

  it("waits its turn behind an earlier request, and keeps a frame that came with it", async () => {
    const app = await serve((r) => {
      r.get("slow", () => new Promise((resolve) => setTimeout(resolve, 10, "first")));
      r.get("chat", websocket(echo));
    });
    const client = app.raw(`GET /slow HTTP/1.1\r\nHost: localhost\r\n\r\n${handshake("/chat")}${textFrame("early")}`);
    await client.receives(/^HTTP\/1.1 200 .*firstHTTP\/1.1 101 .*early$/s);
  });

  it.each(["end", "resetAndDestroy"])("that the client leaves by %s aborts c.signal and opens nothing", async (how) => {
    const [arrived, resumed] = [deferred(), deferred()];
    let opened = 0;
    async function wait(c, next) {
      await new Promise((resolve) => arrived.resolve(c.signal.addEventListener("abort", resolve)));
      return next().finally(resumed.resolve);
    }
    const count = websocket(() => opened++);
    const app = await serve((r) => r.get("chat", count, { use: [wait] }));
    const { socket } = app.raw(handshake("/chat"));
    await arrived.promise;
    socket[how]();
    await resumed.promise;
    await app.expectNoSockets();
    expect(opened).toBe(0);
  });

  it("keeps c.signal until the socket closes", async () => {
    const kept = deferred();
    const keep = websocket((socket, c) => {
      kept.resolve(c.signal);
      echo(socket);
    });
    const client = await (await serve((r) => r.get("chat", keep))).connect("/chat");
    await client.ask("hi");
    const signal = await kept.promise;
    expect(signal.aborted).toBe(false);
    client.socket.close();
    await eventually(() => expect(signal.aborted).toBe(true));
  });

  it("logs a failing handler, and closes only its socket", async () => {
    const broken = websocket(() => JSON.parse("{"));
    const app = await serve((r) => {
      r.get("chat", websocket(echo));
      r.get("broken", broken);
    });
    const bystander = await app.connect("/chat");
    expect(await (await app.connect("/broken")).closed).toBe(1011);
    expect(app.logs.filter(({ level }) => level === 50)).toMatchObject([
      { route: "/broken(.:format)", err: { type: "SyntaxError" } },
    ]);
    expect(await bystander.ask("hi")).toBe("hi");
  });

  it("does not keep the server from closing", async () => {
    const [arrived, released] = [deferred(), deferred()];
    const wait = (_, next) => {
      arrived.resolve();
      return released.promise.then(next);
    };
    const app = await serve((r) => {
      r.get("chat", websocket(echo));
      r.get("late", websocket(echo), { use: [wait] });
    });
    const client = await app.connect("/chat");
    const late = app.refusal("/late");
    await arrived.promise;
    const closing = app.close();
    expect(await client.closed).toBe(1001);
    released.resolve();
    expect((await late).status).toBe(503);
    await closing;
  });
});
