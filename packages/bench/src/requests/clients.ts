import { once } from "node:events";
import { Agent, request } from "node:http";
import { type ClientHttp2Session, connect } from "node:http2";
import type { Readable } from "node:stream";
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

  "at full load over TLS": (port: number): Promise<Client> => openRawClient(port, CONNECTIONS, true),

  /** One session with 16 streams at a time, as a browser or a proxy has. */
  async "at full load over HTTP/2"(port: number): Promise<Client> {
    const session = connect(`http://127.0.0.1:${port}`);
    await once(session, "connect");
    return {
      send: (samples, duration) => stayAwake(sendEach((sample) => askOverHttp2(session, sample), samples, duration)),
      close: () => session.destroy(),
    };
  },

  /** Node's own client, which is slower than the server. */
  async "with time to spare"(port: number): Promise<Client> {
    const agent = new Agent({ keepAlive: true });
    return {
      send: (samples, duration) => sendEach((sample) => ask(port, agent, sample), samples, duration),
      close: () => agent.destroy(),
    };
  },
};

async function sendEach(
  send: (sample: Sample) => Promise<void>,
  samples: readonly Sample[],
  duration: number,
): Promise<number> {
  const end = performance.now() + duration;
  let sent = 0;
  async function drive(): Promise<void> {
    while (performance.now() < end) await send(samples[sent++ % samples.length] as Sample);
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, drive));
  return sent;
}

/** Writes ready-made text to its sockets. It never sleeps, or a slower server would also pay to wake it more often. */
async function openRawClient(port: number, connections: number, isTls = false): Promise<Client> {
  const load = await openLoad(port, connections, isTls);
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

function ask(port: number, agent: Agent, sample: Sample): Promise<void> {
  const { method, url, headers, body } = sample;
  return new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port, agent, method, path: url, headers })
      .on("response", (response) => resolve(expectAnswer(sample, response.statusCode, response)))
      .on("error", reject)
      .end(body);
  });
}

function askOverHttp2(session: ClientHttp2Session, sample: Sample): Promise<void> {
  const { method, url, headers, body } = sample;
  return new Promise((resolve, reject) => {
    const stream = session.request({
      ":method": method,
      ":path": url,
      ...headers,
      ...(body && { "content-length": body.length }),
    });
    stream.on("response", (head) => resolve(expectAnswer(sample, head[":status"], stream))).on("error", reject);
    if (body) stream.end(body);
  });
}

function expectAnswer({ url, status, answer }: Sample, received: number | undefined, body: Readable): Promise<void> {
  return new Promise((resolve, reject) => {
    let text = "";
    body.on("data", (chunk) => {
      text += chunk;
    });
    body.on("end", () =>
      received === status && text === answer ? resolve() : reject(new Error(`Wrong answer to ${url}: ${text}`)),
    );
  });
}
