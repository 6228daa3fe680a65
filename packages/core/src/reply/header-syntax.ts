import { usageError } from "../support/errors.js";
import { show } from "../support/values.js";

/** What HTTP allows as a header's name, a verb or a WebSocket subprotocol. */
export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const UNSAFE_IN_HEADER = /[^\t\x20-\x7e\x80-\xff]/;

/** Throws for a header that cannot be sent. Some hosts check only when they write, where an error is too late to handle. */
export function checkHeader(name: string, value: unknown): void {
  if (typeof name !== "string" || !HTTP_TOKEN.test(name))
    throw usageError("bad_header", `${show(name)} cannot name a header. Use letters, digits and hyphens.`);
  if (value === undefined || typeof value === "symbol" || UNSAFE_IN_HEADER.test(String(value))) {
    const hint = "Give Latin-1 text with no line break, and percent-encode any other.";
    throw usageError("bad_header", `The header ${name} cannot be ${show(value)}. ${hint}`);
  }
}
