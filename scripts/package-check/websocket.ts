import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { draw } from "turnout";
import turnout from "turnout/node";
import { acceptUpgrades, websocket } from "turnout/websocket";
import WebSocket from "ws";

const greet = websocket((socket, c) => socket.send(String(c.params.id)));
const server = createServer(turnout(draw((r) => r.get("rooms/:id", greet))));
acceptUpgrades(server);
await once(server.listen(0, "127.0.0.1"), "listening");

const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}/rooms/7`);
assert.equal(String(await once(client, "message").then(([data]) => data)), "7");
client.close();
server.close();
