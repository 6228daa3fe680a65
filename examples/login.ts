import { randomUUID } from "node:crypto";
import type { Context } from "turnout";

/** One password for everyone, in place of accounts. */
export const PASSWORD = "turnout";

type Visit = Pick<Context, "headers" | "header">;

const sessions = new Set<string>();
const sessionOf = (c: Visit): string => /(?:^|; )session=([\w-]+)/.exec(c.headers.cookie ?? "")?.[1] ?? "";

export function isLoggedIn(c: Visit): boolean {
  return sessions.has(sessionOf(c)) || c.headers.authorization === `Bearer ${PASSWORD}`;
}

export function logIn(c: Visit): void {
  const session = randomUUID();
  sessions.add(session);
  // SameSite keeps other sites' forms from sending it.
  c.header("set-cookie", `session=${session}; Path=/; HttpOnly; SameSite=Lax`);
}

export function logOut(c: Visit): void {
  sessions.delete(sessionOf(c));
}
