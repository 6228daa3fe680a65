import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import express from "express";
import { action, draw } from "turnout";
import onFetch from "turnout/fetch";
import { acceptUpgrades, websocket } from "turnout/websocket";
import { describe, expect, it } from "vitest";
import { deferred } from "../support/http.js";
import { echo, eventually, handshake, NODE } from "./servers.js";

const serve = (handler, options) => NODE.serve((r) => r.get("chat", websocket(handler, options)));
const fail = () => {
  throw new Error("broken");
};
const reject = async () => fail();

describe("a failure in a handler", () => {
  it.each([
    ["a rejection", reject],
    ["a listener that throws", (socket) => socket.on("message", fail)],
    ["a listener that rejects", (socket) => socket.once("message", reject)],
    ["an event listener that rejects", (socket) => socket.addEventListener("message", reject)],
    ["an onmessage that rejects", (socket) => Object.assign(socket, { onmessage: reject })],
  ])("closes the socket with 1011 and is logged once: %s", async (_, handler) => {
    const app = await serve(handler);
    const client = await app.connect("/chat");
    client.socket.send("hi");
    expect(await client.closed).toBe(1011);
    expect(app.logs.filter(({ level }) => level === 50)).toMatchObject([{ err: { message: "broken" } }]);
  });

  it("in a close listener does not keep the next from running", async () => {
    const cleaned = deferred();
    const app = await serve((socket) => socket.on("close", fail).on("close", cleaned.resolve));
    (await app.connect("/chat")).socket.close(4000);
    expect(await cleaned.promise).toBe(4000);
  });

  it("leaves removeEventListener working", async () => {
    const app = await serve((socket) => {
      socket.addEventListener("message", fail);
      socket.removeEventListener("message", fail);
      echo(socket);
    });
    expect(await (await app.connect("/chat")).ask("hi")).toBe("hi");
  });
});

describe("messages", () => {
  it("are limited to 1 MiB, or to maxPayload, also after inflating", async () => {
    const cases = [
      [undefined, 1024 * 1024],
      [{ maxPayload: 2000, perMessageDeflate: true }, 2000],
    ];
    for (const [options, limit] of cases) {
      const client = await (await serve(echo, options)).connect("/chat");
      expect(client.socket.extensions).toBe(options ? "permessage-deflate" : "");
      expect(await client.ask("x".repeat(limit))).toHaveLength(limit);
      client.socket.send("x".repeat(limit + 1));
      expect(await client.closed).toBe(1009);
    }
  });

  it("that are no frames close the socket, with a warning", async () => {
    const app = await serve(echo);
    app.raw(`${handshake("/chat")}\xff\xff\xff\xff`).socket.on("end", function () {
      this.end();
    });
    await eventually(() =>
      expect(app.logs).toContainEqual(expect.objectContaining({ level: 40, route: "/chat(.:format)" })),
    );
    await app.expectNoSockets();
  });

  it("wait, in order and before the close, for an async handler's listeners", async () => {
    const started = deferred();
    const events = [];
    const app = await serve(async (socket) => {
      await started.promise;
      socket.on("close", (code) => events.push(code)).on("message", (data) => events.push(String(data)));
    });
    const client = await app.connect("/chat");
    for (const text of ["a", "b", "c"]) client.socket.send(text);
    client.socket.close(4000);
    await app.expectNoSockets();
    started.resolve();
    await eventually(() => expect(events).toEqual(["a", "b", "c", 4000]));
  });

  it("stop being read while too many wait, and none is lost", async () => {
    const started = deferred();
    const opened = deferred();
    async function handler(socket) {
      opened.resolve(socket);
      await started.promise;
      echo(socket);
    }
    const client = await (await serve(handler, { maxPayload: 1000 })).connect("/chat");
    const sent = Array.from({ length: 200 }, (_, index) => String(index).padEnd(900));
    for (const text of sent) client.socket.send(text);
    const serverSide = await opened.promise;
    await eventually(() => expect(serverSide.isPaused).toBe(true));
    started.resolve();
    for (const text of sent) expect(await client.next()).toBe(text);
  });

  it("reach a handler that awaits them one by one", async () => {
    const app = await serve(async (socket) => {
      const [first] = await once(socket, "message");
      await sleep(5);
      const [second] = await once(socket, "message");
      socket.send(`${first}${second}`);
    });
    const client = await app.connect("/chat");
    client.socket.send("a");
    expect(await client.ask("b")).toBe("ab");
  });

  it("do not hide the close from a handler that never reads them", async () => {
    const ended = deferred();
    const app = await serve((socket) => once(socket, "close").then(ended.resolve));
    const client = await app.connect("/chat");
    client.socket.send("unread");
    client.socket.close(4000);
    expect((await ended.promise)[0]).toBe(4000);
  });
});

describe("the Origin header", () => {
  const isPreview = async (origin) => origin.endsWith(".preview.example");
  it.each([
    ["http://shop.example", "shop.example", undefined, true],
    ["http://SHOP.example:80", "Shop.example", undefined, true],
    ["http://[::1]:3000", "[::1]:3000", undefined, true],
    ["https://shop.example", "shop.example", undefined, true],
    ["https://shop.example:8443", "shop.example:8443", undefined, true],
    ["https://shop.example:8443", "shop.example", undefined, false],
    ["https://shop.example", "shop.example:3000", undefined, false],
    ["http://shop.example:3001", "shop.example:3000", undefined, false],
    ["http://a.shop.example", "shop.example", undefined, false],
    ["http://shop.example@other.example", "shop.example", undefined, false],
    ["ftp://shop.example", "shop.example", undefined, false],
    ["null", "shop.example", undefined, false],
    ["", "shop.example", undefined, false],
    ["null", "shop.example", ["capacitor://localhost"], false],
    ["null", "shop.example", ["null"], true],
    ["capacitor://localhost", "shop.example", ["capacitor://localhost"], true],
    ["https://app.example", "shop.example", "https://App.example:443/", true],
    ["http://app.example", "shop.example", "https://app.example", false],
    ["http://shop.example", "shop.example", "https://app.example", true],
    ["https://any.example", "shop.example", "*", true],
    ["https://a.preview.example", "shop.example", isPreview, true],
    ["https://other.example", "shop.example", isPreview, false],
  ])("%j at %s, with the option %j: %s", async (origin, host, allowed, isAllowed) => {
    const app = await serve(echo, { origin: allowed });
    const options = { headers: { origin, host } };
    if (isAllowed) expect(await (await app.connect("/chat", options)).ask("hi")).toBe("hi");
    else expect((await app.refusal("/chat", options)).status).toBe(403);
  });

  it("is read under the name that version 8 gives it", async () => {
    const app = await serve(echo);
    expect((await app.refusal("/chat", { protocolVersion: 8, origin: "https://other.example" })).status).toBe(403);
  });
});

describe("a server", () => {
  it("picks the route's best subprotocol", async () => {
    const app = await serve(echo, { protocols: ["v3", "v2", "v1"] });
    expect((await app.connect("/chat", {}, ["v1", "v2"])).socket.protocol).toBe("v2");
  });

  it("opens a socket that is a controller's action", async () => {
    const rooms = { show: websocket(echo) };
    const app = await NODE.serve((r) => r.get("chat", action(rooms, "show")));
    expect(await (await app.connect("/chat")).ask("hi")).toBe("hi");
  });

  it("closes although a client never answers", async () => {
    const app = await serve(echo);
    await app.raw(handshake("/chat")).receives(/ 101 /);
    expect(await app.close()).toBeUndefined();
  });

  it("applies its timeout, and closeAllConnections, to an upgrade that is stuck in middleware", async () => {
    const app = await NODE.serve((r) => r.get("chat", websocket(echo), { use: [() => new Promise(() => {})] }));
    for (const [index, timeout] of [20, 0].entries()) {
      app.server.timeout = timeout;
      app.raw(handshake("/chat"));
      await eventually(() => expect(app.seen).toHaveLength(index + 1));
      if (timeout === 0) app.server.closeAllConnections();
      await app.expectNoSockets();
    }
  });

  it("refuses an h2c request whose headers Node has cut short", async () => {
    const app = await serve(echo);
    const head = `POST /chat HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n${"a: b\r\n".repeat(1100)}`;
    await app.raw(`${head}Content-Length: 2\r\n\r\nhi`).receives(/^HTTP\/1.1 431 /);
    await app.expectNoSockets();
    expect(app.seen).toEqual([]);
  });
});

describe("a mistake", () => {
  it.each([
    [() => websocket("rooms#show"), "Give a function"],
    [() => websocket(echo, { origins: [] }), 'Did you mean "origin"?'],
    [() => websocket(echo, { origin: "app.example" }), '"https://app.example.com"'],
    [() => websocket(echo, { origin: "https://*.example" }), "no path or wildcard"],
    [() => websocket(echo, { maxPayload: 2 ** 32 }), "under 2 GiB"],
    [() => websocket(echo, { protocols: ["a b"] }), "names of subprotocols"],
    [() => acceptUpgrades(express()), "what app.listen() returns"],
    [() => onFetch(draw((r) => r.get("chat", websocket(echo)))), "leads to (websocket)"],
  ])("is named at start-up: %#", (run, message) => {
    expect(run).toThrow(message);
  });
});
