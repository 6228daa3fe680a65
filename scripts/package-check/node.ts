import turnout from "turnout/node";
import routes from "./routes.js";
import { controllers, expectServed } from "./serve.js";

await expectServed(turnout(routes, { controllers, logger: false }));
