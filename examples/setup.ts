import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { loadControllers } from "turnout";
import routes from "./routes.js";

/** The adapter's options, which are the same on every host. */
export const options = {
  controllers: await loadControllers(new URL("controllers", import.meta.url)),
  methodOverride: true,
  invalidInput: "throw",
  bodyLimit: 5 * 1024 * 1024,
} as const;

/** Listens on loopback, on PORT or 3000, and prints a few URLs to try. */
export function listen(server: Server, hostName: string): void {
  server.on("error", (error) => {
    console.error(`Cannot listen: ${error.message}. Set PORT to a free port.`);
    process.exit(1);
  });
  server.listen(Number(process.env.PORT || 3000), "127.0.0.1", () => {
    const { urls } = routes;
    const here = { host: "127.0.0.1", port: (server.address() as AddressInfo).port };
    const links = [
      urls.root(here),
      urls.albums({ ...here, format: "json" }),
      urls.song("rock/classic", "stairway-to-heaven", here),
      urls.stats(here),
      urls.routes(here),
    ];
    console.log([`The music library is running on ${hostName}. Try:`, ...links].join("\n  "));
  });
}
