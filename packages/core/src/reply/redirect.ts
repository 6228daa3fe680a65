import { escapeLocation } from "../url/escape.js";
import { createReply, type Reply } from "./reply.js";

/** Clients follow a 302 with GET only after GET, HEAD and POST. They would repeat a DELETE at the new location. */
export function temporaryRedirectStatus(sentMethod: string): 302 | 303 {
  return sentMethod === "GET" || sentMethod === "HEAD" || sentMethod === "POST" ? 302 : 303;
}

export function redirectReply(location: string, status: number): Reply {
  return createReply(undefined, undefined, { status, headers: { location: escapeLocation(location) } });
}
