import { createServer } from "node:http";
import type { Controllers, RouteSet } from "#core";
import { ControllerMap, formatSource } from "#core/tooling";
import { expectTable } from "#tools";
import { CONTROLLERS, type Command, FILE } from "../command.js";
import { count } from "../output.js";
import { STOPPING, stopSignal } from "../processes.js";
import { loadProject } from "../project.js";
import { rerunOnChange } from "../rerun.js";
import { acceptWebSockets, addressOf, drain, listen, SERVER_FLAGS } from "../server.js";

export const serve: Command = {
  summary: "Serve the routes and controllers on node:http",
  flags: {
    ...SERVER_FLAGS,
    watch: { short: "w", help: "Restart when a source file changes" },
    controllers: CONTROLLERS,
    file: FILE,
  },
  async run(invocation) {
    const address = addressOf(invocation);
    if (invocation.has("watch")) return rerunOnChange(invocation);

    const { routes, loadControllers } = await loadProject(invocation);
    const controllers = await loadControllers();
    refuseMissingActions(routes, controllers);
    // Loaded here, so that the other commands do not wait for them.
    const [{ createLogger }, { turnout }] = await Promise.all([import("../logger.js"), import("turnout/node")]);
    const logger = createLogger(invocation.has("json"));
    const stopped = stopSignal();
    const server = createServer(turnout(routes, { controllers, logger }));
    await acceptWebSockets(server);
    logger.info(`Listening on ${await listen(server, address)}`);

    await stopped;
    // The callback takes the error of a parent that has gone.
    process.send?.(STOPPING, () => {});
    logger.info("Stopping once open requests are answered");
    await drain(server);
    return 0;
  },
};

/** Fails in one line. The adapter's own error lists every missing action, and suggests options that `serve` lacks. */
function refuseMissingActions(routes: RouteSet, controllers: Controllers | undefined): void {
  const [first, ...others] = new ControllerMap(controllers).findMissing(expectTable("serve", routes));
  if (!first) return;
  const rest = others.length > 0 ? ` and ${count(others.length, "other")}, which turnout check lists` : "";
  const hint = controllers ? "" : " Put the controllers in controllers/, or name their folder with --controllers.";
  throw new Error(`Missing action ${first.problem} (${formatSource(first.route.record.source)}${rest})${hint}`);
}
