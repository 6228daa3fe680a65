import assert from "node:assert/strict";
import turnout from "turnout/fetch";
import routes from "./routes.js";
import { controllers } from "./serve.js";

const response = await turnout(routes, { controllers })(new Request("http://localhost/songs/rock/classic/a"));
assert.equal(await response.text(), "rock/classic");
