import turnout from "turnout/fetch";
import { generateClient } from "#tools";

/** The `createClient` of the module that `turnout client` writes for `routes`, with its warnings. */
export function loadClient(routes, options = {}) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const { module, declarations } = generateClient(routes, { language: "js", onWarning, ...options });
  // Running it as a function is many times quicker than an import, which the command's own tests cover.
  const createClient = new Function(`"use strict";${module.replace(/^export /m, "")}; return createClient;`)();
  return { createClient, warnings, text: module + declarations };
}

/** A client that calls `routes` with no socket. */
export function clientFor(routes, options = {}) {
  return loadClient(routes).createClient({ fetch: turnout(routes, { logger: false }), ...options });
}
