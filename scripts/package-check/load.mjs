import assert from "node:assert/strict";
import { loadControllers } from "turnout";

const { songs } = await loadControllers(new URL("controllers", import.meta.url));
assert.equal(new songs.default().show(), "denied");
