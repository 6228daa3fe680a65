/** Escapes what `encodeURI` does, and `signs` too. Half a surrogate pair becomes U+FFFD, as in a browser. */
function escapeWith(signs: RegExp, text: string): string {
  return encodeURI(text.replace(/\p{Cs}/gu, "\ufffd")).replace(
    signs,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Escapes all but letters, digits and `-._~`. */
export function percentEncode(text: string): string {
  return escapeWith(/[^\w%.~-]/g, text);
}

export function escapeSegment(text: string): string {
  return escapeWith(/[/?#]/g, text);
}

export function escapePath(text: string): string {
  return escapeWith(/[?#]/g, text);
}

export function escapeFragment(text: string): string {
  return escapeWith(/#/g, text);
}

export function escapeQuery(text: string): string {
  return escapeWith(/[^\w%.~-]/g, text).replace(/%20/g, "+");
}

/** A pattern's literal text, as a client sends it. */
export function escapeLiteral(text: string): string {
  return /[^\w/:*().-]/.test(text) ? escapePath(text).replace(/%5[BD]/g, decodeURI) : text;
}

/** A path prefix, which keeps the escapes that it has. */
export function escapePrefix(prefix: string): string {
  return escapePath(prefix).replace(/%25(?=[\da-f]{2})|%5[BD]/gi, decodeURI);
}

/**
 * Makes a finished URL or path safe in a header or link, and keeps the escapes that it has.
 * Browsers read a leading `//` or `/\` as another host, so neither survives.
 */
export function escapeLocation(location: string): string {
  return location.replace(/[^?#]+/g, escapePrefix).replace(/^\/+/, "/");
}

export function hasLoneSurrogate(text: string): boolean {
  return /\p{Cs}/u.test(text);
}

export function hasDotSegment(text: string): boolean {
  return /(^|\/)\.\.?(\/|$)/.test(text);
}
