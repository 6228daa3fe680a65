import { defaultPort } from "../url/host.js";
import type { Options, Refuse } from "./plan.js";
import { toText } from "./values.js";

export const ORIGIN_OPTIONS: readonly string[] = ["host", "protocol", "port", "subdomain", "domain"];

/** The origin of the request being answered, or of the page, which fills in what the options leave open. */
export interface Origin {
  readonly protocol: string;
  /** With the port, unless it is the protocol's default. */
  readonly host: string;
}

const HOST = /^(?:([a-z][a-z\d+.-]*):\/\/)?(\[[\da-f:.]+\]|[\w~-][\w.~-]*)(?::(\d*))?\/?$/i;
const PROTOCOL = /^(?!(?:javascript|data|vbscript)\b)([a-z][a-z\d+.-]*)(?::\/*)?$/i;
const LABELS = /^[\w.~-]*$/;

/** A RegExp's match, and then its groups. */
type Found = [string, string, string, string];

/** `https://example.com:8443`, from URL options. */
export function buildOrigin(options: Options, refuse: Refuse, tldLength: number, request?: Origin): string {
  /** An option that is `undefined` or `true` keeps the `current` text, and `null` or `false` removes it. */
  const read = (key: string, pattern: RegExp, current: unknown, value = options.get(key)): Found => {
    const text = value === undefined || value === true ? current : value || value === 0 ? toText(value) : "";
    return (pattern.exec(`${text ?? " "}`) ?? refuse("bad option", key, value)) as unknown as Found;
  };
  const given = options.get("host") ?? (request?.host || refuse("missing_host", "host"));
  const [, scheme, name, hostPort] = read("host", HOST, "", given);
  const chosen = options.get("protocol") ?? scheme ?? request?.protocol ?? "http";
  const protocol = read("protocol", PROTOCOL, "", chosen)[1].toLowerCase();
  const port = +read("port", /^\d*$/, hostPort ?? "")[0];
  if (port > 65535) refuse("bad option", "port", port);

  let hostname = name.toLowerCase();
  // An IP address has no subdomain or domain to replace.
  if (!/^[\d.]+$|\]/.test(hostname)) {
    const labels = hostname.split(".");
    const domain = labels.splice(-tldLength - 1).join(".");
    const [subdomain] = read("subdomain", LABELS, labels.join("."));
    hostname = (subdomain && `${subdomain}.`) + (read("domain", LABELS, "")[0] || domain);
  }
  return `${protocol}://${hostname}${port && port !== defaultPort(protocol) ? `:${port}` : ""}`;
}
