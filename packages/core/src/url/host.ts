export interface Authority {
  readonly host: string;
  readonly port: number | undefined;
}

const AUTHORITY = /^(\[[\da-f:.]+\]|[\w~-][\w.~-]*)(?::(\d{0,5}))?$/i;
const IP_ADDRESS = /^(?:\d+\.\d+\.\d+\.\d+|\[.*\])$/;

// The last result is kept: most requests have the same Host header as the one before, and each parses it several times.
let lastText = "";
let lastAuthority: Authority | undefined;

/** Splits `host:port`. Anything else, such as a path or credentials, gives `undefined`. */
export function parseAuthority(text: string): Authority | undefined {
  if (text === lastText) return lastAuthority;
  const found = AUTHORITY.exec(text);
  lastText = text;
  lastAuthority = found
    ? { host: (found[1] as string).toLowerCase(), port: found[2] ? Number(found[2]) : undefined }
    : undefined;
  return lastAuthority;
}

export function isIpAddress(host: string): boolean {
  return IP_ADDRESS.test(host);
}

export function domainOf(host: string, tldLength: number): string {
  if (isIpAddress(host)) return "";
  const labels = host.split(".");
  return labels.slice(-tldLength - 1).join(".");
}

export function subdomainOf(host: string, tldLength: number): string {
  if (isIpAddress(host)) return "";
  const labels = host.split(".");
  return labels.slice(0, -tldLength - 1).join(".");
}

/** `https`, from any of `https`, `https:` and `https://`. */
export function bareProtocol(protocol: string): string {
  if (protocol === "http" || protocol === "https") return protocol;
  return protocol.replace(/:(?:\/\/)?$/, "").toLowerCase();
}

export function defaultPort(protocol: string): number {
  return protocol === "https" || protocol === "wss" ? 443 : 80;
}
