import { createServer } from "node:net";
import { CONTROLLERS, type Command, FILE } from "../command.js";
import { Supervisor } from "../dev/supervisor.js";
import { findGenerated, isGenerated } from "../generators.js";
import { findRoutesFile, projectRootOf } from "../project.js";
import { addressOf, listen, SERVER_FLAGS } from "../server.js";
import { stopSignal, watchSources } from "../watch.js";

export const dev: Command = {
  summary: "Serve while you work: restart on a save, keep generated files current, and show errors in the browser",
  flags: { ...SERVER_FLAGS, controllers: CONTROLLERS, file: FILE },
  async run(invocation) {
    const address = addressOf(invocation);
    const root = projectRootOf(findRoutesFile(invocation));
    const stopped = stopSignal();
    const supervisor = new Supervisor(process.argv.slice(process.argv.indexOf("dev", 2) + 1));
    // The port stays open through restarts. A connection is passed on unread, so the app sees the client's own socket.
    const server = createServer({ pauseOnConnect: true }, (socket) => supervisor.accept(socket));
    const url = await listen(server, address);
    const logger = (await import("../logger.js")).createLogger(invocation.has("json"));

    let generated = findGenerated(root);
    const stopWatching = watchSources(root, {
      // The worker writes these files, which must not restart it.
      ignores: (path) => generated.includes(path),
      onChange: () => supervisor.pause(),
      async onSettled(changed) {
        generated = [...new Set([...generated, ...changed])].filter(isGenerated);
        if (await supervisor.start(generated)) logger.info("Restarted");
      },
    });
    void supervisor.start(generated);
    logger.info(`Listening on ${url}`);

    await stopped;
    stopWatching();
    server.close();
    await supervisor.stop();
    return 0;
  },
};
