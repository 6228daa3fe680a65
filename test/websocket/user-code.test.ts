import { createServer } from "node:http";
import { acceptUpgrades, websocket } from "turnout/websocket";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { FAILURES, failingLogger, failOnUncaught } from "../support/uncaught.js";
import { echo, HOSTS, NODE } from "./servers.js";

failOnUncaught();

const chat = (r) => r.get("chat", websocket(echo));

/** Handlers with a place that fails when the socket opens or gets a message. */
const IN_A_SESSION = {
  "the handler": (fail) => fail,
  "a listener": (fail) => (socket) => socket.on("message", fail),
  onmessage: (fail) => (socket) => Object.assign(socket, { onmessage: fail }),
  "a handler, with a frozen error": (fail) => () =>
    Promise.resolve()
      .then(fail)
      .catch((error) => Promise.reject(Object.freeze(error))),
};

describe.each(Object.entries(FAILURES))("code that %s", (_, fail) => {
  describe.each(HOSTS)("on $name", ({ serve }) => {
    it.each(Object.keys(IN_A_SESSION))("closes one socket in %s, and is logged", async (place) => {
      const app = await serve((r) => r.get("a", websocket(IN_A_SESSION[place](fail))));
      const client = await app.connect("/a");
      client.socket.send("hi");
      expect(await client.closed).toBe(1011);
      expect(app.logs.find((line) => line.msg === "The WebSocket handler failed").err.message).toBe("boom");
    });

    it("refuses one handshake as the option origin", async () => {
      const app = await serve((r) => r.get("a", websocket(echo, { origin: fail })));
      expect((await app.refusal("/a", { origin: "https://other.example" })).status).toBe(500);
      expect(await (await app.connect("/a")).ask("hi")).toBe("hi");
    });

    it("counts as false as the option ignore", async () => {
      const app = await serve(chat, { before: (server) => server.on("upgrade", () => {}) });
      acceptUpgrades(app.server, { ignore: fail });
      expect(await (await app.connect("/chat")).ask("hi")).toBe("hi");
    });

    it("costs one connection as another upgrade listener", async () => {
      const app = await serve(chat, { before: (server) => server.on("upgrade", fail) });
      await expect(app.refusal("/other")).rejects.toThrow();
      expect(await (await app.connect("/chat")).ask("hi")).toBe("hi");
    });
  });

  it("closes one socket as the logger of a failed handler", async () => {
    const printing = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printing.mockRestore());
    const handler = (_, c) => Object.assign(c.log, failingLogger(fail)) && FAILURES.throws();
    const app = await NODE.serve((r) => r.get("a", websocket(handler)));
    expect(await (await app.connect("/a")).closed).toBe(1011);
    expect(printing).toHaveBeenCalled();
  });

  it.runIf("shouldUpgradeCallback" in createServer())("counts as false as shouldUpgradeCallback", async () => {
    const before = (server) => Object.assign(server, { shouldUpgradeCallback: fail });
    const app = await NODE.serve((r) => r.get("page", () => "page"), { before });
    expect((await app.refusal("/page")).text).toBe("page");
  });
});

it.each(["zlibDeflateOptions", "zlibInflateOptions"])("%s that zlib would throw on are refused at once", (key) => {
  const withChunks = (chunkSize) => websocket(echo, { perMessageDeflate: { [key]: { chunkSize } } });
  expect(() => withChunks(1)).toThrow(/"perMessageDeflate" is .* zlib options/);
  expect(withChunks(1024)).toBeTypeOf("function");
});
