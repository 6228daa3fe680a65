import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { connect } from "node:http2";
import type { Readable, Writable } from "node:stream";
import type { Plan } from "./requests.js";

interface Opened {
  readonly outgoing: Writable;
  response(): Promise<{ status: number | undefined; body: Readable }>;
  cancel(): void;
}

export interface Client {
  open(plan: Plan): Opened;
  close(): void;
}

const TIMEOUT_MS = 10_000;
const ignore = (): void => {};

export function http1Client(port: number): Client {
  const agent = new Agent({ keepAlive: true });
  return {
    open({ method, path, headers }) {
      const outgoing = request({ host: "127.0.0.1", port, agent, method, path, headers, timeout: TIMEOUT_MS });
      outgoing.on("error", ignore).on("timeout", () => outgoing.destroy(new Error("No answer")));
      async function response(): ReturnType<Opened["response"]> {
        const [body] = (await once(outgoing, "response")) as [IncomingMessage];
        return { status: body.statusCode, body: body.on("error", ignore) };
      }
      return { outgoing, response, cancel: () => void outgoing.destroy() };
    },
    close: () => agent.destroy(),
  };
}

/** A server ends a session that resets streams in quick succession, so each session carries only a few requests. */
const REQUESTS_PER_SESSION = 50;

export function http2Client(port: number): Client {
  const openSession = (): ReturnType<typeof connect> => connect(`http://127.0.0.1:${port}`).on("error", ignore);
  let session = openSession();
  let count = 0;
  return {
    open({ method = "GET", path, headers }) {
      if (++count % REQUESTS_PER_SESSION === 0) {
        session.close();
        session = openSession();
      }
      const abort = new AbortController();
      const stream = session.request({ ":method": method, ":path": path, ...headers }, { signal: abort.signal });
      stream.on("error", ignore).setTimeout(TIMEOUT_MS, () => abort.abort());
      const response = (): ReturnType<Opened["response"]> =>
        new Promise((resolve, reject) => {
          stream
            .on("response", (received) => resolve({ status: received[":status"], body: stream }))
            .on("close", reject);
        });
      return { outgoing: stream, response, cancel: () => abort.abort() };
    },
    close: () => session.close(),
  };
}

/** Gives whether the request went as it should. */
export async function send(client: Client, plan: Plan): Promise<boolean> {
  const { outgoing, response, cancel } = client.open(plan);
  const abort = "abort" in plan ? plan.abort : undefined;
  if (abort === "upload") {
    await new Promise((resolve) => outgoing.write(plan.body ?? "", resolve));
    cancel();
    return true;
  }
  try {
    outgoing.end(plan.body);
    const { status, body } = await response();
    if (abort === "download") {
      cancel();
      return status === 200;
    }
    const text = Buffer.concat(await body.toArray()).toString();
    return "status" in plan && [plan.status].flat().includes(status ?? 0) && text === (plan.text ?? text);
  } catch {
    return abort === "server";
  }
}
