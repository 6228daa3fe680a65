// The process that runs the app under `turnout dev`. It is started ahead of a save, and must read none of the
// project's files until the supervisor sends "start". It has no port: the supervisor hands it each connection.
import { createServer, type Server } from "node:http";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { turnout } from "turnout/node";
import { ControllerMap, DEV_PAGES, formatSource, type MissingAction } from "#core/tooling";
import { expectTable, isProduction } from "#tools";
import { isDeclaration } from "#turnout-loader";
import { readArguments } from "../arguments.js";
import { dev } from "../commands/dev.js";
import { refreshGenerated } from "../generators.js";
import { createLogger } from "../logger.js";
import { typeScriptFilesOf } from "../modules.js";
import { count, report } from "../output.js";
import { loadProject, type Project, prepareLoader } from "../project.js";
import { acceptWebSockets, drain } from "../server.js";
import type { FromWorker, ToWorker } from "./messages.js";
import { createPages } from "./pages.js";
import { describeFailure } from "./problems.js";

const MISSING_ACTIONS_LISTED = 10;
/** How long a stopping worker waits for a request on a connection that has sent nothing, as browsers open ahead. */
const SILENT_CONNECTION_MS = 100;

const invocation = readArguments("dev", dev, process.argv.slice(2));
const sockets = new Set<Socket>();
const server: Server = createServer();

process.on("message", (message: ToWorker, socket) => {
  if (message.type === "start") start(message.generated, message.mayReload).then(send, fail);
  else if (message.type === "stop") void stop();
  else if (socket) accept(socket as Socket);
});
// Ctrl-C reaches every process of the terminal's group. The supervisor then sends "stop".
process.on("SIGINT", () => {});
process.on("disconnect", () => process.exit(1));
process.on("uncaughtExceptionMonitor", (thrown) => {
  // With a listener of the app's own, the process lives on.
  if (process.listenerCount("uncaughtException") === 0) sendFailure(toErrorObject(thrown), "The app has crashed");
});
// Any failure here happens again in `start`, which reports it.
const prepared = prepareLoader(invocation).catch(() => {});

async function start(generated: readonly string[], mayReload: boolean): Promise<FromWorker> {
  await prepared;
  const project = await loadProject(invocation);
  // Before the controllers, which may import a generated module.
  const written = await refreshGenerated(project, generated);
  if (mayReload && (await hasImported(project, written))) return { type: "reload" };

  const controllers = await project.loadControllers();
  const table = expectTable("dev", project.routes);
  const missing = new ControllerMap(controllers).findMissing(table);
  reportMissing(missing);
  const logger = createLogger(invocation.has("json"));
  const options = { controllers, logger, missingActions: "pass", [DEV_PAGES]: createPages(table, missing) } as const;
  const listener = turnout(project.routes, options);
  server.on("request", (req, res) => {
    // A connection that stayed open would take the next request to this process, also after a save.
    res.shouldKeepAlive = false;
    listener(req, res);
  });
  await acceptWebSockets(server);
  return { type: "ready" };
}

async function hasImported({ file }: Project, written: readonly string[]): Promise<boolean> {
  if (written.every(isDeclaration)) return false;
  const imported = await typeScriptFilesOf(file).catch(() => []);
  return imported.some((path) => written.includes(path));
}

function reportMissing(missing: readonly MissingAction[]): void {
  const lines = new Set(missing.map(({ problem, route }) => `${problem} (${formatSource(route.record.source)})`));
  for (const line of [...lines].slice(0, MISSING_ACTIONS_LISTED)) report("warning", `Missing action ${line}`);
  if (lines.size > 0) report("note", `To write ${count(lines.size, "stub")}, run: npx turnout generate`);
}

function accept(socket: Socket): void {
  sockets.add(socket.once("close", () => sockets.delete(socket)));
  server.emit("connection", socket);
}

async function stop(): Promise<never> {
  const closed = Array.from(sockets, (socket) => new Promise((resolve) => socket.once("close", resolve)));
  void sleep(SILENT_CONNECTION_MS).then(() => {
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  });
  await drain(server, Promise.all(closed));
  process.exit(0);
}

function fail(thrown: unknown): void {
  const error = toErrorObject(thrown);
  report("error", error.message);
  sendFailure(error);
}

function sendFailure(error: Error, title?: string): void {
  send({
    type: "failed",
    problem: isProduction() ? undefined : { ...describeFailure(error), ...(title && { title }) },
  });
}

function toErrorObject(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

function send(message: FromWorker): void {
  if (process.connected) process.send?.(message);
}
