import { UrlGenerationError } from "../support/errors.js";
import { show } from "../support/values.js";
import { bareProtocol, defaultPort, domainOf, isIpAddress, parseAuthority, subdomainOf } from "../url/host.js";
import { isAbsent, toText } from "./values.js";

export const ORIGIN_OPTIONS: readonly string[] = ["host", "protocol", "port", "subdomain", "domain"];

/** The origin of the request being answered, which fills in what the options leave open. */
export interface Origin {
  readonly protocol: string;
  readonly host: string;
  readonly port: number;
}

const HOST_OPTION = /^(?:([a-z][a-z\d+.-]*):\/\/)?(.*?)\/?$/is;

/** `https://example.com:8443`, from URL options. `subject` names the route in errors. */
export function buildOrigin(
  subject: string,
  options: ReadonlyMap<string, unknown>,
  tldLength: number,
  request?: Origin,
): string {
  const refuse = (key: string, hint: string): never => {
    throw new UrlGenerationError("unfit_value", `${subject} cannot take ${show(options.get(key))} as ${key}. ${hint}`);
  };
  const hostOption = options.get("host");
  if (isAbsent(hostOption) && !request?.host) {
    throw new UrlGenerationError(
      "missing_host",
      `${subject} needs a host for a URL. Pass { host }, or set defaultUrlOptions: { host } in draw().`,
    );
  }
  const [, scheme, authorityText = ""] = HOST_OPTION.exec(toText(hostOption ?? request?.host) ?? "") ?? [];
  const authority =
    parseAuthority(authorityText) ?? refuse("host", "Give a name or an address in ASCII, with no path.");

  const protocol = bareProtocol(toText(options.get("protocol")) ?? scheme ?? request?.protocol ?? "http");
  if (!/^[a-z][a-z\d+.-]*$/.test(protocol) || /^(?:javascript|data|vbscript)$/.test(protocol)) {
    refuse("protocol", 'Give one such as "https".');
  }

  const keepsRequestPort = isAbsent(hostOption) && request && request.port !== defaultPort(request.protocol);
  const port = options.has("port")
    ? options.get("port") || null
    : (authority.port ?? (keepsRequestPort ? request.port : null));
  if (!isAbsent(port) && !(/^\d+$/.test(toText(port) ?? "") && Number(port) <= 65535))
    refuse("port", "Give a number up to 65535.");

  const label = (key: "subdomain" | "domain", current: string): string => {
    const value = options.has(key) ? options.get(key) : true;
    if (value === true) return current;
    const text = value === false || value === null ? "" : toText(value);
    return text !== undefined && /^[\w.-]*$/.test(text) ? text : refuse(key, "Give letters, digits, hyphens and dots.");
  };
  let { host } = authority;
  if (!isIpAddress(host)) {
    const domain = label("domain", "") || domainOf(host, tldLength);
    host = [label("subdomain", subdomainOf(host, tldLength)), domain].filter(Boolean).join(".");
  }
  return `${protocol}://${host}${isAbsent(port) || Number(port) === defaultPort(protocol) ? "" : `:${port}`}`;
}
