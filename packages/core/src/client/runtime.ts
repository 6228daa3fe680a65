// The runtime of the module that `turnout client` writes. The build bundles it, with what it imports, into one file.
import type { Fields } from "../support/values.js";
import { encodeBody } from "./body.js";
import type { Endpoint } from "./endpoint.js";
import { type Result, readResult } from "./result.js";
import { readArguments, writePath } from "./url.js";

export { choosePath } from "../helpers/optional.js";

type HeaderValues = Fields | Iterable<readonly [string, unknown]> | undefined;

interface ClientOptions {
  readonly baseUrl?: string | URL;
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  readonly fetch?: (request: Request) => Response | Promise<Response>;
  readonly init?: RequestInit;
}

interface CallOptions {
  readonly query?: object;
  readonly body?: unknown;
  readonly headers?: HeaderValues;
  readonly signal?: AbortSignal;
  readonly init?: RequestInit;
}

/** `table` has the endpoints by helper name, and then by verb in lower case. */
export function buildClient(table: Record<string, Record<string, Endpoint>>, client: ClientOptions = {}): object {
  return mapValues(table, (verbs) =>
    mapValues(
      verbs,
      (endpoint, verb) =>
        (...args: unknown[]) =>
          call(client, endpoint, verb.toUpperCase(), args),
    ),
  );
}

function mapValues<Value>(object: Record<string, Value>, map: (value: Value, key: string) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

async function call(client: ClientOptions, endpoint: Endpoint, method: string, args: unknown[]): Promise<Result> {
  const [values, options] = readArguments(endpoint.plan, args) as [unknown[], CallOptions];
  const url = resolveUrl(client, writePath(endpoint, values, options.query));
  // With `respondTo`, an action has several formats to choose from.
  const headers = new Headers({ accept: "application/json, */*;q=0.8" });
  setHeaders(headers, typeof client.headers === "function" ? await client.headers() : client.headers);
  setHeaders(headers, options.headers);
  const body = encodeBody(options.body, headers, endpoint);
  const { signal } = options;
  const request = new Request(url, {
    ...client.init,
    ...options.init,
    ...(signal && { signal }),
    method,
    headers,
    body,
  });

  // A handler that stands in for fetch would answer an aborted request like any other.
  request.signal.throwIfAborted();
  // A browser's fetch throws when it is called as a method of another object.
  const send = client.fetch ?? fetch;
  return new Promise((resolve, reject) => {
    request.signal.addEventListener("abort", () => reject(request.signal.reason));
    Promise.resolve(send(request))
      .then((response) => readResult(response, endpoint))
      .then(resolve, reject);
  });
}

function resolveUrl({ baseUrl, fetch }: ClientOptions, path: string): URL {
  // A handler needs some origin, and never connects to it.
  const page = (globalThis as { location?: { href: string } }).location?.href ?? (fetch && "http://localhost");
  const url = `${baseUrl ?? ""}`.replace(/\/+$/, "") + path;
  if (!page && url[0] === "/") throw new TypeError("Outside a browser, give createClient() a baseUrl with a host.");
  return new URL(url, page);
}

/** `undefined` changes nothing, and `null` removes the header. A list is joined by commas. */
function setHeaders(headers: Headers, values: HeaderValues = {}): void {
  for (const [name, value] of Symbol.iterator in values ? values : Object.entries(values)) {
    if (value === null) headers.delete(name);
    else if (value !== undefined) headers.set(name, value instanceof Date ? value.toJSON() : `${value}`);
  }
}
