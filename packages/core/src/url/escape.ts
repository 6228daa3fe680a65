const UNSAFE_IN_SEGMENT = /[^\w\-.~!$&'()*+,;=:@]+/g;
const UNSAFE_IN_PATH = /[^\w\-.~!$&'()*+,;=:@/]+/g;
const UNSAFE_IN_FRAGMENT = /[^\w\-.~!$&'()*+,;=:@/?]+/g;
const UNSAFE_IN_QUERY = /[^\w\-.~ ]+/g;
const UNSAFE_IN_LITERAL = /[^\w\-.~!$&'()*+,;=:@/[\]]+/g;
const UNSAFE_IN_URL = /(?:[^\w\-.~!$&'()*+,;=:@/?#[\]%]|%(?![\da-f]{2}))+/gi;

export function percentEncode(text: string): string {
  const bytes = new TextEncoder().encode(text);
  return Array.from(bytes, (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
}

export function escapeSegment(text: string): string {
  return text.replace(UNSAFE_IN_SEGMENT, percentEncode);
}

export function escapePath(text: string): string {
  return text.replace(UNSAFE_IN_PATH, percentEncode);
}

export function escapeFragment(text: string): string {
  return text.replace(UNSAFE_IN_FRAGMENT, percentEncode);
}

export function escapeQuery(text: string): string {
  return text.replace(UNSAFE_IN_QUERY, percentEncode).replaceAll(" ", "+");
}

/** A pattern's literal text, as a client sends it. */
export function escapeLiteral(text: string): string {
  return text.replace(UNSAFE_IN_LITERAL, percentEncode);
}

/**
 * Makes a finished URL or path safe in a header or link, and keeps the escapes that it has.
 * Browsers read a leading `//` or `/\` as another host, so neither survives.
 */
export function escapeLocation(location: string): string {
  return location.replace(UNSAFE_IN_URL, percentEncode).replace(/^\/{2,}/, "/");
}

export function hasLoneSurrogate(text: string): boolean {
  return /\p{Surrogate}/u.test(text);
}

export function hasDotSegment(text: string): boolean {
  return /(?:^|\/)\.\.?(?:\/|$)/.test(text);
}
