import { createServer } from "node:net";
import { CONTROLLERS, type Command, FILE } from "../command.js";
import { restartOnChange } from "../dev/restarts.js";
import { Supervisor } from "../dev/supervisor.js";
import { parentStopSignal } from "../processes.js";
import { findRoutesFile, projectRootOf } from "../project.js";
import { addressOf, listen, SERVER_FLAGS } from "../server.js";

export const dev: Command = {
  summary: "Serve while you work: restart on a save, keep generated files current, and show errors in the browser",
  flags: { ...SERVER_FLAGS, controllers: CONTROLLERS, file: FILE },
  async run(invocation) {
    const address = addressOf(invocation);
    const root = projectRootOf(findRoutesFile(invocation));
    const stopped = parentStopSignal();
    const supervisor = new Supervisor(process.argv.slice(process.argv.indexOf("dev", 2) + 1));
    // The port stays open through restarts. A connection is passed on unread, so the app sees the client's own socket.
    const server = createServer({ pauseOnConnect: true }, (socket) => supervisor.accept(socket));
    const url = await listen(server, address);
    const logger = (await import("../logger.js")).createLogger(invocation.has("json"));

    const controllers = invocation.text("controllers");
    const stopWatching = await restartOnChange(supervisor, root, controllers, (message) => logger.info(message));
    logger.info(`Listening on ${url}`);

    await stopped;
    stopWatching();
    server.close();
    await supervisor.stop();
    return 0;
  },
};
