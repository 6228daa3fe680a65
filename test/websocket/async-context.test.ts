import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { websocket } from "turnout/websocket";
import { expect, it } from "vitest";
import { HOSTS } from "./servers.js";

it.each(HOSTS)("a bound listener sees the store that middleware set, on $name", async ({ serve }) => {
  const tenant = new AsyncLocalStorage();
  const chat = websocket((socket) => {
    const answer = () => socket.send(tenant.getStore());
    socket.on("message", AsyncResource.bind(answer));
  });
  const app = await serve((r) => r.get("chat", chat, { use: [(_, next) => tenant.run("acme", next)] }));
  const client = await app.connect("/chat");
  client.socket.send("who");
  expect(await client.next()).toBe("acme");
});
