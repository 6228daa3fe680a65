import { randomUUID } from "node:crypto";
import { parseCookie, stringifySetCookie } from "cookie";
import type { Context } from "turnout";

/** One password for everyone, in place of accounts. */
export const PASSWORD = "turnout";

type HeaderAccess = Pick<Context, "headers" | "header">;

const sessions = new Set<string>();
const sessionOf = (c: HeaderAccess): string => parseCookie(c.headers.cookie ?? "").session ?? "";

export function isLoggedIn(c: HeaderAccess): boolean {
  return sessions.has(sessionOf(c)) || c.headers.authorization === `Bearer ${PASSWORD}`;
}

export function logIn(c: HeaderAccess): void {
  const session = randomUUID();
  sessions.add(session);
  // SameSite keeps other sites' forms from sending it.
  c.header(
    "set-cookie",
    stringifySetCookie({ name: "session", value: session, path: "/", httpOnly: true, sameSite: "lax" }),
  );
}

export function logOut(c: HeaderAccess): void {
  sessions.delete(sessionOf(c));
}
