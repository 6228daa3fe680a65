// Behind a proxy that strips a prefix, clients see other paths than the server does. `scriptName` names that prefix.
import { toText } from "../helpers/values.js";
import type { MountPoint } from "../recognition/match.js";
import type { Fields } from "../support/values.js";
import { escapePrefix } from "../url/escape.js";

/**
 * The prefix at which clients reach a route set: `mountPoint.base`, with any `scriptName` in place of the part that
 * leads to the set that declares it. `urlDefaults` are those of the request.
 */
export function publicBaseOf({ table, base, mount }: MountPoint, urlDefaults?: Fields): string {
  const scriptName = urlDefaults?.scriptName ?? table.settings.defaultUrlOptions.scriptName ?? false;
  if (scriptName !== false) return escapePrefix(`/${toText(scriptName) ?? ""}`.replace(/^\/+/, "/")).replace(/\/$/, "");
  return mount ? publicBaseOf(mount.mountPoint) + base.slice(mount.mountPoint.base.length) : base;
}
