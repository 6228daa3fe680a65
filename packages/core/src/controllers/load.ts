import { RouteDefinitionError } from "../support/errors.js";
import type { Controllers } from "./map.js";

export interface LoadOptions {
  /** Loads a file, given as `import()` takes it. `(file) => import(file)` uses the loader of the calling file. */
  readonly import?: ((file: string) => Promise<object>) | undefined;
}

/**
 * What bundles and Workers get as `loadControllers`. They have no folder to read, so it throws, and says what to do.
 */
export async function loadControllers(_directory: string | URL, _options?: LoadOptions): Promise<Controllers> {
  throw new RouteDefinitionError(
    "bad_controllers",
    'loadControllers() cannot read a folder in a bundle, a browser or a Worker. Import each controller instead: import * as albums from "./controllers/albums.js", then pass { controllers: { albums } }.',
  );
}
