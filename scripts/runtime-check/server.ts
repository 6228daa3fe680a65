// For Bun and Deno, which load TypeScript and can read a folder.
import { loadControllers } from "turnout";
import turnout from "turnout/fetch";
import routes from "./routes.ts";
import { withClient } from "./with-client.ts";

const controllers = await loadControllers(new URL("controllers", import.meta.url));
const fetch = withClient(turnout(routes, { controllers, bodyLimit: 4096 }));
const address = { hostname: "127.0.0.1", port: Number(process.env.PORT) };

if ("Bun" in globalThis) Bun.serve({ ...address, fetch });
else Deno.serve(address, fetch);
