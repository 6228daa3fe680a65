import turnout from "turnout/fetch";
import * as albums from "./controllers/albums.ts";
import * as covers from "./controllers/covers.ts";
import routes from "./routes.ts";
import { withClient } from "./with-client.ts";

export default { fetch: withClient(turnout(routes, { controllers: { albums, covers }, bodyLimit: 4096 })) };
