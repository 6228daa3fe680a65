// What `import "turnout"` gives on Node: core's exports, with a loadControllers that can read a folder.
import { type Controllers, currentSource, withCallSite } from "#core";

export * from "#core/public";
export type {} from "#host";

/**
 * Builds the `controllers` map from a folder: `admin/users.ts` or `admin/users_controller.ts` becomes
 * `"admin/users"`. Tests, and names that start with `_` or `.`, are left out.
 */
export const loadControllers: (directory: string | URL) => Promise<Controllers> = withCallSite(async (directory) => {
  const caller = currentSource().file;
  const { importSource, loadControllersWith } = await import("#host");
  return loadControllersWith(importSource, directory, caller);
});
