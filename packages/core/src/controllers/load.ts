import { RouteDefinitionError } from "../support/errors.js";
import type { Controllers } from "./map.js";

/** Builds the `controllers` map from a folder. That takes Node's file system, so here it only says what to do. */
export async function loadControllers(_directory: string | URL): Promise<Controllers> {
  throw new RouteDefinitionError(
    "bad_controllers",
    'loadControllers() reads a folder, which this runtime or bundle has not. Import each controller: import * as albums from "./controllers/albums.js", then pass { controllers: { albums } }.',
  );
}
