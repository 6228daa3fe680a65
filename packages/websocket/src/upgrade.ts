import { type IncomingMessage, type Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { Writable } from "node:stream";
import { isWebSocketRoute, RouteDefinitionError, type RouteMatch } from "#core";
import { type NodeRequest, responseOn, type Shutdown, UPGRADE } from "#host";

/** The arguments of a server's `upgrade` event. */
export interface UpgradeEvent {
  readonly req: IncomingMessage;
  readonly socket: Socket;
  readonly head: Buffer;
}

/** Offers an upgrade to the server's other listeners, and tells whether one took it. */
export type Offer = (done: (isTaken: boolean) => void) => void;

export function upgradeOf(req: NodeRequest): Upgrade | undefined {
  return req[UPGRADE] as Upgrade | undefined;
}

/**
 * A WebSocket handshake on its way through the host, as a request. Node gives an upgrade no response and stops
 * watching its socket, so this does both.
 */
export class Upgrade implements UpgradeEvent {
  readonly req: NodeRequest;
  readonly socket: Socket;
  readonly head: Buffer;
  readonly shutdown: Shutdown;
  /** The route that is running, which the exchange notes here. */
  match: RouteMatch | undefined;
  /** Set by a WebSocket route, and called if the answer is still a 101 when the host has finished it. */
  onSwitch: ((headerLines: readonly string[]) => void) | undefined;
  readonly #server: Server;
  readonly #res: ServerResponse;
  #unwatch = (): void => {};

  constructor(server: Server, { req, socket, head }: UpgradeEvent, shutdown: Shutdown) {
    this.#server = server;
    this.req = req;
    this.socket = socket;
    this.head = head;
    this.shutdown = shutdown;
    this.#res = new (responseClassOf(server))(req);
  }

  /** With `offer`, other listeners get the upgrade after all if the host turns out to have no WebSocket there. */
  serve(offer?: Offer): void {
    const { req, socket } = this;
    const { url } = req;
    const res = this.#res;
    req[UPGRADE] = this;
    // No parser is left to read another request.
    res.shouldKeepAlive = false;
    res.assignSocket(socket);
    this.#watch();

    // Every way of answering calls writeHead before its first byte goes out.
    const { writeHead } = res;
    res.writeHead = (...args: unknown[]) => {
      Reflect.apply(writeHead, res, args);
      if (res.socket !== socket || socket.destroyed) return res;
      if (res.statusCode === 101 && this.onSwitch) this.#switchWhenFinished(this.onSwitch);
      else if (offer && this.#isMiss()) this.#holdAnswer(offer, url);
      return res;
    };
    this.#server.emit("request", req, res);
  }

  /** Whether no WebSocket route ran and no guard refused the request: it got a 404, or an ordinary 2xx page. */
  #isMiss(): boolean {
    const hasRunSocketRoute = this.match !== undefined && isWebSocketRoute(this.match.route);
    const { statusCode } = this.#res;
    return !hasRunSocketRoute && (statusCode === 404 || statusCode < 300);
  }

  /** Handles the socket's end, close, timeout and drain, as Node does for an ordinary request. */
  #watch(): void {
    const { req, socket } = this;
    const res = this.#res;
    const onEnd = (): void => void socket.destroy();
    const onDrain = (): boolean => res.emit("drain");
    const onClose = (): void => {
      if (!res.writableFinished) req.destroy(Object.assign(new Error("aborted"), { code: "ECONNRESET" }));
    };
    const onTimeout = (): void => {
      const isHandled = [res.emit("timeout", socket), this.#server.emit("timeout", socket)].includes(true);
      if (!isHandled) socket.destroy();
    };
    const onFinish = (): void => {
      req.resume();
      socket.destroySoon();
    };
    socket.on("end", onEnd).on("close", onClose).on("timeout", onTimeout).on("drain", onDrain);
    res.on("finish", onFinish);
    const untrack = this.shutdown.track(socket, (isForced) => isForced && socket.destroy());
    this.#unwatch = () => {
      socket.off("end", onEnd).off("close", onClose).off("timeout", onTimeout).off("drain", onDrain);
      res.off("finish", onFinish);
      untrack();
    };
  }

  /** Takes the socket from the response. The response buffers what is written to it until it gets another socket. */
  #detach(): void {
    this.#res.detachSocket(this.socket);
    while (this.socket.writableCorked > 0) this.socket.uncork();
  }

  /**
   * Lets the host finish its 101 into memory, so that its hooks and logs see a whole response. ws sends the real one.
   */
  #switchWhenFinished(onSwitch: NonNullable<Upgrade["onSwitch"]>): void {
    const res = this.#res;
    const chunks: Buffer[] = [];
    const sink = createSink(chunks);
    this.#detach();
    res.assignSocket(sink);
    res.prependOnceListener("finish", () => {
      const [head = ""] = Buffer.concat(chunks).toString("latin1").split("\r\n\r\n");
      this.req.resume();
      sink.destroy();
      onSwitch(head.split("\r\n").slice(1));
    });
    this.#unwatch();
  }

  /** Holds back the host's answer while other `upgrade` listeners are asked. It is sent if none takes the socket. */
  #holdAnswer(offer: Offer, url: string | undefined): void {
    const { req, socket } = this;
    const res = this.#res;
    this.#detach();
    this.#unwatch();
    setImmediate(() => {
      req.url = url;
      offer((isTaken) => {
        if (!isTaken) {
          this.#watch();
          return res.assignSocket(socket);
        }
        const sink = createSink([]);
        res.assignSocket(sink);
        setImmediate(() => sink.destroy());
      });
    });
  }
}

/**
 * Upgrades rely on `responseOn`, which reads a private field of Node's. This fails at start-up should that field go.
 */
export function assertResponsesAreVisible(): void {
  const res = new ServerResponse({ method: "GET" } as IncomingMessage);
  const sink = createSink([]);
  res.assignSocket(sink);
  if (responseOn(sink) === res) return;
  const message = `turnout/websocket does not work on Node ${process.versions.node}. Update turnout, or use an earlier Node.`;
  throw new RouteDefinitionError("bad_server", message);
}

/** Stands in for the socket of a response that must not reach the client. */
function createSink(chunks: Buffer[]): Socket {
  const sink = new Writable({
    write(chunk: Buffer, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(
    sink.on("error", () => {}),
    { setTimeout: () => sink },
  ) as unknown as Socket;
}

/** The server's `ServerResponse` option, which Node keeps under a symbol. */
function responseClassOf(server: Server): typeof ServerResponse {
  const key = Object.getOwnPropertySymbols(server).find(({ description }) => description === "ServerResponse");
  return (key && Reflect.get(server, key)) ?? ServerResponse;
}
