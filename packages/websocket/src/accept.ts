import type { IncomingMessage, Server } from "node:http";
import { Server as NetServer, type Socket } from "node:net";
import { checkOptions, guardQuestion, type OptionRule, RouteDefinitionError, show } from "#core";
import { responseOn, type Shutdown, shutdownOf } from "#host";
import { hasBody, isHandshake } from "./handshake.js";
import { assertInstalled } from "./library.js";
import { mayBeWebSocketRoute, offerTo, type UpgradeListener } from "./other-listeners.js";
import { serveAsPlainHttp } from "./plain-http.js";
import { serverReporter } from "./report.js";
import { assertResponsesAreVisible, type Offer, Upgrade, type UpgradeEvent } from "./upgrade.js";

/** The options of `acceptUpgrades`. */
export interface AcceptOptions {
  /** Picks the upgrades that belong to the server's other `upgrade` listeners. turnout never touches those. */
  readonly ignore?: (req: IncomingMessage) => boolean;
}

const RULES: Readonly<Record<keyof AcceptOptions, OptionRule>> = {
  ignore: [(value) => typeof value === "function", 'a function: (req) => req.url.startsWith("/socket.io/")'],
};

/**
 * From Node 26 on, the body of an upgrade request is parsed into `req` and is not left on the socket. Such a request
 * cannot be put back for a new parser, so it must not become an upgrade in the first place.
 */
const PARSES_UPGRADE_BODIES = Number.parseInt(process.versions.node, 10) >= 26;

/** From `Symbol.for`, so that a second installed copy of turnout sees that the server accepts upgrades already. */
const ACCEPTOR: unique symbol = Symbol.for("turnout.acceptor");

/**
 * Sends a server's WebSocket upgrades through its app, and so to `websocket()` routes. Returns the server.
 *
 * @example
 * acceptUpgrades(app.listen(3000));
 */
export function acceptUpgrades<S extends NetServer>(server: S, options: AcceptOptions = {}): S {
  if (!(server instanceof NetServer)) {
    throw new RouteDefinitionError(
      "bad_server",
      `acceptUpgrades() got ${show(server)}. Give the http.Server: app.server on Fastify, or what app.listen() returns on Express and Koa.`,
    );
  }
  checkOptions("acceptUpgrades()", options, RULES);
  assertInstalled();
  assertResponsesAreVisible();
  const holder = server as NetServer as Server & { [ACCEPTOR]?: Acceptor };
  holder[ACCEPTOR] ??= new Acceptor(holder);
  if (options.ignore) holder[ACCEPTOR].ignored.push(options.ignore);
  return server;
}

/** Decides where each upgrade of one server goes: to its app, to its other listeners, or back to plain HTTP. */
class Acceptor {
  readonly ignored: NonNullable<AcceptOptions["ignore"]>[] = [];
  readonly #server: Server;
  readonly #shutdown: Shutdown;

  /**
   * Node emits upgrades only while there is a listener. The replaced `emit` below usually handles them first, so this
   * runs only for code that kept the original `emit`.
   */
  readonly #listener: UpgradeListener = (req, socket, head) => {
    if (!this.#isIgnored(req)) this.#receive({ req, socket, head }, this.#others().length > 0 ? [() => {}] : []);
  };

  constructor(server: Server) {
    this.#server = server;
    this.#shutdown = shutdownOf(server);
    server.prependListener("upgrade", this.#listener);

    // As one listener among others, turnout could not stop a ws server from refusing every path but its own.
    const ownEmit = Object.hasOwn(server, "emit") ? server.emit : undefined;
    server.emit = (name: string, ...args: unknown[]): boolean => {
      const [req, socket, head] = args as Parameters<UpgradeListener>;
      // The prototype's is read each time, since tracing tools may patch it later.
      if (name !== "upgrade" || this.#isIgnored(req))
        return Reflect.apply(ownEmit ?? Object.getPrototypeOf(server).emit, server, [name, ...args]);
      this.#receive({ req, socket, head }, this.#others());
      return true;
    };

    // Newer versions of Node ask `shouldUpgradeCallback`. Refusing there keeps a request plain HTTP, with no second
    // parse.
    const shouldUpgrade: unknown = Reflect.get(server, "shouldUpgradeCallback");
    if (typeof shouldUpgrade !== "function") return;
    Reflect.set(
      server,
      "shouldUpgradeCallback",
      (req: IncomingMessage) =>
        this.#mayUpgrade(req) &&
        guardQuestion(() => shouldUpgrade.call(server, req), serverReporter("shouldUpgradeCallback failed")),
    );
  }

  #mayUpgrade(req: IncomingMessage): boolean {
    if (PARSES_UPGRADE_BODIES && hasBody(req)) return this.#isIgnored(req);
    return isHandshake(req) || this.#others().length > 0;
  }

  #others(): UpgradeListener[] {
    return (this.#server.rawListeners("upgrade") as UpgradeListener[]).filter((each) => each !== this.#listener);
  }

  #isIgnored(req: IncomingMessage): boolean {
    const report = serverReporter('The option "ignore" of acceptUpgrades() failed');
    return this.ignored.some((ignore) => guardQuestion(() => ignore(req), report)) && this.#others().length > 0;
  }

  #receive(event: UpgradeEvent, others: readonly UpgradeListener[]): void {
    const { req, socket, head } = event;
    if (PARSES_UPGRADE_BODIES && hasBody(req)) return void this.#serveParsed(event);
    if (req.socket !== socket) {
      // No connection brought it: a test made it up, as @fastify/websocket's injectWS does.
      for (const listener of others) listener.call(this.#server, req, socket, head);
      return;
    }
    // Node has taken its own listeners off. Without this one, a client's reset would end the process.
    socket.on("error", () => {});
    afterEarlierResponses(socket, () => this.#route(event, others));
  }

  /**
   * Serves a request whose body Node is parsing, on a connection that ends with it. It was made an upgrade by another
   * server that forwards its upgrades here, as Fastify's does for the second address of localhost.
   */
  #serveParsed({ req, socket: stream, head }: UpgradeEvent): void {
    // While the body is incomplete, Node gives a stream in place of the socket.
    const { socket } = req;
    for (const each of [stream, socket]) each.on("error", () => {});
    afterEarlierResponses(socket, () => new Upgrade(this.#server, { req, socket, head }, this.#shutdown).serve());
  }

  #route(event: UpgradeEvent, others: readonly UpgradeListener[]): void {
    const { req } = event;
    const offer: Offer = (done) => offerTo(others, this.#server, event, this.#shutdown, done);
    if (others.length === 0) this.#serve(event);
    else if (isHandshake(req) && mayBeWebSocketRoute(req.url)) this.#serve(event, offer);
    else offer((isTaken) => isTaken || this.#serve(event));
  }

  #serve(event: UpgradeEvent, offer?: Offer): void {
    if (isHandshake(event.req)) new Upgrade(this.#server, event, this.#shutdown).serve(offer);
    else serveAsPlainHttp(this.#server, event);
  }
}

/** A client may send an upgrade right behind requests that are still being answered. */
function afterEarlierResponses(socket: Socket, proceed: () => void): void {
  const earlier = responseOn(socket);
  if (!socket.writable || socket.readableEnded) socket.destroy();
  else if (!earlier) proceed();
  else {
    const onDrain = (): boolean => earlier.emit("drain");
    socket.on("drain", onDrain);
    // The end of that response starts the keep-alive timer.
    earlier.once("close", () => afterEarlierResponses(socket.off("drain", onDrain).setTimeout(0), proceed));
  }
}
