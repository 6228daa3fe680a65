import { createDeflateRaw, createInflateRaw, type ZlibOptions } from "node:zlib";
import type { PerMessageDeflateOptions, ServerOptions } from "ws";
import { attempt, HTTP_TOKEN, isPlainObject, type OptionRule, toList } from "#core";
import { type AllowedOrigins, ORIGINS } from "./origin.js";

/** The options of one WebSocket route. */
export interface WebSocketOptions {
  /** The other origins whose pages may connect, such as `"https://app.example.com"`. `"*"` allows all. */
  readonly origin?: AllowedOrigins;
  /** The most bytes in one incoming message, after inflating. Default 1 MiB. */
  readonly maxPayload?: number;
  /** The subprotocols that the handler speaks, best first. By default, the client's first is taken. */
  readonly protocols?: string | readonly string[];
  /** Compresses messages, as in ws. Off by default. */
  readonly perMessageDeflate?: boolean | PerMessageDeflateOptions;
  /** The milliseconds between pings, which keep an idle socket open behind a proxy. Default 25,000. `false` or 0 sends none. */
  readonly pingInterval?: number | false;
}

export const DEFAULT_MAX_PAYLOAD = 1024 * 1024;
/** Below the idle timeouts of common proxies, which start at 30 seconds. nginx's is 60. */
export const DEFAULT_PING_INTERVAL = 25_000;
/** Node runs a timer with a longer delay after 1 ms. */
const LONGEST_INTERVAL = 2 ** 31 - 1;
/** ws keeps its limit in 32 bits, and a larger one would turn the limit off. */
const LARGEST_PAYLOAD = 2 ** 31 - 1;

export const ROUTE_RULES: Readonly<Record<keyof WebSocketOptions, OptionRule>> = {
  origin: ORIGINS,
  maxPayload: [
    (value) => Number.isInteger(value) && Number(value) > 0 && Number(value) <= LARGEST_PAYLOAD,
    "a number of bytes under 2 GiB, such as 64 * 1024",
  ],
  protocols: [
    (value) => toList(value).every((name) => typeof name === "string" && HTTP_TOKEN.test(name)),
    'names of subprotocols, such as ["graphql-transport-ws"]',
  ],
  perMessageDeflate: [
    (value) => typeof value === "boolean" || (isPlainObject(value) && suitsZlib(value)),
    "true, false or ws's settings, with zlib options that Node accepts",
  ],
  pingInterval: [
    (value) => value === false || value === 0 || (typeof value === "number" && value >= 1 && value <= LONGEST_INTERVAL),
    "a number of milliseconds, such as 25_000, or false for no pings",
  ],
};

/** ws creates its zlib streams at a socket's first message, where a bad option would end the process. */
function suitsZlib({ zlibDeflateOptions, zlibInflateOptions }: PerMessageDeflateOptions): boolean {
  // ws overrides `windowBits` with the size that it has agreed on.
  const tryBoth = (): true => {
    createDeflateRaw({ ...(zlibDeflateOptions as ZlibOptions), windowBits: 15 }).close();
    createInflateRaw({ ...(zlibInflateOptions as ZlibOptions), windowBits: 15 }).close();
    return true;
  };
  return attempt(tryBoth) ?? false;
}

/** The same options, as ws takes them. */
export function serverOptions(options: WebSocketOptions): ServerOptions {
  const { maxPayload = DEFAULT_MAX_PAYLOAD, perMessageDeflate = false, protocols } = options;
  if (protocols === undefined) return { maxPayload, perMessageDeflate };
  const handleProtocols = (offered: Set<string>): string | false =>
    toList(protocols).find((name) => offered.has(name)) ?? false;
  return { maxPayload, perMessageDeflate, handleProtocols };
}
