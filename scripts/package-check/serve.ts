import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import type { Context } from "turnout";

export const controllers = { songs: { show: (c: Context) => c.params.category } };

/** Asks a listener for one route, over loopback. */
export async function expectServed(listener: RequestListener): Promise<void> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/songs/rock/classic/a`);
  assert.equal(await response.text(), "rock/classic");
  server.closeAllConnections();
  server.close();
}
