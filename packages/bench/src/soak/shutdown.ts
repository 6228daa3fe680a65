import { setTimeout } from "node:timers/promises";
import { verdict } from "../report.js";
import type { Worker } from "../workers.js";
import { type Client, send } from "./clients.js";
import { planFor } from "./requests.js";
import type { Leftovers } from "./worker.js";

const CLIENTS = 8;
const LOAD_MS = 300;
const DEADLINE_MS = 10_000;

/** Closes the server while event streams, downloads and all kinds of requests are open, and checks what is left. */
export async function shutDownUnderLoad(worker: Worker, openClient: () => Client): Promise<void> {
  const clients = Array.from({ length: CLIENTS * 2 }, openClient);
  const open = clients
    .slice(CLIENTS)
    .flatMap((client) => [
      send(client, { path: "/events", status: 200, text: ":\n\ndata: first\n\n" }),
      send(client, { path: "/until-closing", status: 200, text: "before, after" }),
    ]);
  let sent = 0;
  const stopAt = performance.now() + LOAD_MS * 2;
  // Each goes on until the server refuses it. The other clients keep their connections for as long as they may.
  const load = clients.slice(0, CLIENTS).map(async (client) => {
    while (performance.now() < stopAt)
      if (!(await send(client, planFor(++sent, (sent % 97) / 97)).catch(() => false))) break;
    client.close();
  });

  await setTimeout(LOAD_MS);
  const left = await Promise.race([worker.ask<Leftovers>("close"), setTimeout(DEADLINE_MS, undefined, { ref: false })]);
  if (!left) throw new Error(`The server had not closed after ${DEADLINE_MS} ms.`);
  const broken = (await Promise.all(open)).filter((isWhole) => !isWhole);
  await Promise.all(load);
  for (const client of clients) client.close();

  verdict("seconds to close under load", left.seconds, { atMost: 3 });
  verdict("event streams and downloads that the close broke off", broken.length, { atMost: 0 });
  for (const kind of ["timers", "listeners", "sockets", "streams", "warnings"] as const)
    verdict(`${kind} at the end`, left[kind], { atMost: 0 });
}
