// What `import "turnout"` gives on Node: core's exports, with a loadControllers that can read a folder.
import type { LoadOptions } from "#core";
import { type Controllers, loadControllers as refuseInBundle } from "#core/public";

export * from "#core/public";

/** Without @types/node, as in a Workers project, an import from node:http fails, and its type admits everything. */
type Installed<Type, Otherwise> = [unknown] extends [Type] ? Otherwise : Type;

// biome-ignore-start lint/suspicious/noTsIgnore: for the declaration file, where only doc comments survive
declare module "#core" {
  interface PlatformTypes {
    /** @ts-ignore */
    req: Installed<import("node:http").IncomingMessage, unknown>;
    /** @ts-ignore */
    res: Installed<import("node:http").ServerResponse, unknown>;
    /** @ts-ignore */
    headers: Installed<import("node:http").IncomingHttpHeaders, Record<string, string | undefined>>;
  }
}

// biome-ignore-end lint/suspicious/noTsIgnore: as above

interface Loader {
  loadControllersFrom(location: string, directory: string | URL, options?: LoadOptions): Promise<Controllers>;
}

/**
 * Builds the `controllers` map from a folder: `admin/users.ts` or `admin/users_controller.ts` becomes
 * `"admin/users"`. Tests, and names that start with `_` or `.`, are left out.
 *
 * @param directory A URL, or a path from the working directory.
 * @example
 * const controllers = await loadControllers(new URL("controllers", import.meta.url));
 */
export async function loadControllers(directory: string | URL, options?: LoadOptions): Promise<Controllers> {
  const location = callerLocation();
  // Bundlers cannot follow a computed name, so they leave the loader and its compiler out, and the import fails.
  const name = ["#turnout", "loader"].join("-");
  const loader: Loader = await import(/* webpackIgnore: true */ /* @vite-ignore */ name).catch(() =>
    refuseInBundle(directory),
  );
  return loader.loadControllersFrom(location, directory, options);
}

/** The file that is running. The printed stack would not do: a source map makes it name that file's source. */
function callerLocation(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: string } = {};
  if (Object.isFrozen(Error)) {
    // Under --frozen-intrinsics, the printed stack is all that there is.
    Error.captureStackTrace(holder, loadControllers);
    return /^\s+at (?:async )?(?:.*? \()?(.+?):\d+:\d+\)?$/m.exec(holder.stack ?? "")?.[1] ?? "";
  }
  Error.stackTraceLimit = 2;
  Error.prepareStackTrace = (_, frames) => frames.map((frame) => frame.getFileName()).find(Boolean);
  try {
    Error.captureStackTrace(holder, loadControllers);
    return holder.stack ?? "";
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
