import { generateLinks } from "#tools";

/** The exports of the module that `turnout helpers` writes for `routes`, with its warnings. */
export function loadLinks(routes, options = {}) {
  const warnings = [];
  const text = generateLinks(routes, { language: "js", onWarning: (message) => warnings.push(message), ...options });
  // Running it as a function is many times quicker than an import, which the command's own tests cover.
  const body = text
    .replace(/^export const (\w+)/gm, "links.$1")
    .replace(/^export \{(?: (\S+) as (\w+) )?\};/gm, (_, local, name) => (name ? `links.${name} = ${local};` : ""));
  const links = {};
  new Function("links", `"use strict";${body}`)(links);
  return { links, warnings, text };
}

/** The link that a call gives, or the code of its UrlGenerationError. */
export function linkOrCode(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== "UrlGenerationError") throw error;
    return error.code;
  }
}
