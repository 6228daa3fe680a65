import { Readable } from "node:stream";
import { promisify } from "node:util";
import { Hono } from "hono";
import { draw, pass, redirect } from "turnout";
import { type HostName, listen, WITH_TURNOUT } from "../hosts.js";
import { answerWith, heapAfterGc } from "../workers.js";

export interface Vitals {
  readonly port: number;
  readonly megabytes: number;
  readonly sockets: number;
  readonly streams: number;
}

let streams = 0;

function endless(): Readable {
  streams++;
  const stream = new Readable({ read: () => void setTimeout(() => stream.push(Buffer.alloc(1024)), 1) });
  return stream.on("close", () => streams--);
}

const routes = draw((r) => {
  r.get("photos/:id", () => pass);
  r.get("photos/:id", (c) => c.params.id, { constraints: async () => true, use: [(_, next) => next()] });
  r.get("files/*path", (c) => c.params.path, { format: false });
  r.get("old/:id", redirect("/photos/%{id}"));
  r.post("echo", (c) => c.body());
  r.get("throws", () => Promise.reject(new Error("On purpose")));
  r.get("endless", endless);
  r.mount((req, res) => req.pipe(res), "listener");
  r.mount(
    new Hono().post("/", async (c) => c.text(await c.req.text())).onError((_, c) => c.text("", 400)),
    "hono",
  );
});

const { server, port } = await listen(await WITH_TURNOUT[process.argv[2] as HostName](routes));

answerWith(async (): Promise<Vitals> => {
  const sockets = await promisify(server.getConnections.bind(server))();
  return { port, megabytes: heapAfterGc() / 1e6, sockets, streams };
});
