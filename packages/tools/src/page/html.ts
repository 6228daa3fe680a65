import { createHash } from "node:crypto";
import { SCRIPT, STYLE } from "./assets.js";

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The Content-Security-Policy of every page. It allows turnout's own script and style, and nothing else. */
export const CONTENT_POLICY = `default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}; connect-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'`;

/** The pages show routes, files and code, so they are off in production. */
export function isProduction(): boolean {
  return process.env.NODE_ENV === "production";
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A whole page. `title` is text, which is also its heading, and `body` is HTML. */
export function renderDocument(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
<h1>${escapeHtml(title)}</h1>
${body}
</html>
`;
}
