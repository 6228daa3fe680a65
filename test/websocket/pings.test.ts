import { once } from "node:events";
import { websocket } from "turnout/websocket";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { echo, HOSTS } from "./servers.js";

describe.each(HOSTS)("on $name", ({ serve }) => {
  /** Opens a socket under a fake clock. `pingsAfter` moves the clock, and gives the pings so far. */
  async function open(options) {
    const app = await serve((r) => r.get("chat", websocket(echo, options)));
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => vi.useRealTimers());
    const [[serverSide], client] = await Promise.all([once(app.server, "connection"), app.connect("/chat")]);
    const onPing = vi.fn();
    client.socket.on("ping", onPing);
    async function pingsAfter(ms) {
      vi.advanceTimersByTime(ms);
      await client.ask("hi");
      return onPing.mock.calls.length;
    }
    return { client, serverSide, pingsAfter };
  }

  it("an idle socket gets a ping every 25 seconds", async () => {
    const { pingsAfter } = await open();
    expect([await pingsAfter(24_999), await pingsAfter(1), await pingsAfter(25_000)]).toEqual([0, 1, 2]);
  });

  it("pingInterval sets the time between pings", async () => {
    const { pingsAfter } = await open({ pingInterval: 100 });
    expect([await pingsAfter(99), await pingsAfter(1)]).toEqual([0, 1]);
  });

  it.each([false, 0])("pingInterval: %s stops the pings", async (pingInterval) => {
    const { pingsAfter } = await open({ pingInterval });
    expect(await pingsAfter(100_000)).toBe(0);
  });

  it.each(["close", "terminate"])("no timer is left after the client's %s()", async (method) => {
    const { client, serverSide } = await open();
    expect(vi.getTimerCount()).toBeGreaterThan(0);
    client.socket[method]();
    await once(serverSide, "close");
    expect(vi.getTimerCount()).toBe(0);
  });
});

it.each([-1, 0.5, "25s", true, Number.NaN, 2 ** 31])("pingInterval: %s is refused", (pingInterval) => {
  expect(() => websocket(echo, { pingInterval })).toThrow(/"pingInterval" is .* milliseconds/);
});
