// Browsers send a site's cookies with a WebSocket that any other site's page opens, and CORS does not apply.
import { type Context, HttpError, type OptionRule, show, toList } from "#core";

export type AllowedOrigins = string | readonly string[] | ((origin: string, c: Context) => boolean | Promise<boolean>);

export const ORIGINS: OptionRule = [
  (value) =>
    typeof value === "function" ||
    toList(value).every((item) => item === "*" || item === "null" || (typeof item === "string" && parseOrigin(item))),
  'origins with no path or wildcard, such as "https://app.example.com", or "*", or a function',
];

/** `sent` is the Origin header. A client that sends none is no browser, and could have sent any. */
export async function checkOrigin(sent: string | undefined, c: Context, allowed: AllowedOrigins = []): Promise<void> {
  if (sent === undefined) return;
  const origin = parseOrigin(sent);
  if (origin && isOwn(origin, c)) return;
  const isListed = (item: string): boolean =>
    item === "*" || item === sent || (origin !== undefined && parseOrigin(item)?.href === origin.href);
  if (typeof allowed === "function" ? (await allowed(sent, c)) === true : toList(allowed).some(isListed)) return;
  const message = `The origin ${show(sent)} may not open this WebSocket. To allow it, give websocket() the option "origin".`;
  throw new HttpError(403, message, { code: "cross_origin" });
}

function parseOrigin(text: string): URL | undefined {
  if (!/^[a-z][a-z\d+.-]*:\/\/[^\s/\\?#@*,]+\/?$/i.test(text) || !URL.canParse(text)) return undefined;
  return new URL(text.replace(/\/$/, ""));
}

function isOwn({ protocol, hostname, port }: URL, c: Context): boolean {
  if (hostname !== c.host) return false;
  if (protocol === "http:") return c.protocol === "http" && Number(port || 80) === c.port;
  if (protocol !== "https:") return false;
  // Behind a proxy that ends TLS and is not trusted, a request to https://example.com looks like http on port 80.
  return Number(port || 443) === c.port || (port === "" && c.protocol === "http" && c.port === 80);
}
