import { Agent, request } from "node:http";
import { CONNECTIONS, openLoad, type Trip } from "../load.js";
import type { Sample } from "./work.js";

export interface Client {
  /** Sends `samples` in a loop for `duration` ms, and checks every answer. Gives how many it sent. */
  send(samples: readonly Sample[], duration: number): Promise<number>;
  close(): void;
}

/** A server that waits between requests pays for waking up, whatever its router. So the load changes the ratios. */
export const CLIENTS = {
  "at full load": (port: number): Promise<Client> => openRawClient(port, CONNECTIONS),

  /** The server has no requests to answer in a row. */
  "on one connection": (port: number): Promise<Client> => openRawClient(port, 1),

  /** Node's own client, which is slower than the server. */
  async "with time to spare"(port: number): Promise<Client> {
    const agent = new Agent({ keepAlive: true });
    return {
      async send(samples, duration) {
        const end = performance.now() + duration;
        let sent = 0;
        async function drive(): Promise<void> {
          while (performance.now() < end) await ask(port, agent, samples[sent++ % samples.length] as Sample);
        }
        await Promise.all(Array.from({ length: CONNECTIONS }, drive));
        return sent;
      },
      close: () => agent.destroy(),
    };
  },
};

/** Writes ready-made text to its sockets. It never sleeps, or a slower server would also pay to wake it more often. */
async function openRawClient(port: number, connections: number): Promise<Client> {
  const load = await openLoad(port, connections);
  return { send: (samples, duration) => stayAwake(load.send(samples.map(toTrip), duration)), close: load.close };
}

function stayAwake<Value>(pending: Promise<Value>): Promise<Value> {
  let turn = setImmediate(function again() {
    turn = setImmediate(again);
  });
  return pending.finally(() => clearImmediate(turn));
}

function toTrip({ method, url, headers, body = "", status, answer }: Sample): Trip {
  const fields = Object.entries({ host: "localhost", ...headers, ...(body && { "content-length": body.length }) });
  const head = fields.map(([name, value]) => `${name}: ${value}\r\n`).join("");
  return { request: `${method} ${url} HTTP/1.1\r\n${head}\r\n${body}`, status, body: answer };
}

function ask(port: number, agent: Agent, { method, url, headers, body, status, answer }: Sample): Promise<void> {
  return new Promise((resolve, reject) => {
    const sending = request({ host: "127.0.0.1", port, agent, method, path: url, headers }, (response) => {
      let text = "";
      response.on("data", (chunk) => {
        text += chunk;
      });
      response.on("end", () =>
        response.statusCode === status && text === answer
          ? resolve()
          : reject(new Error(`Wrong answer to ${url}: ${text}`)),
      );
    });
    sending.on("error", reject).end(body);
  });
}
