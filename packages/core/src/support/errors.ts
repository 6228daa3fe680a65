/** Where a route was declared. */
export interface Source {
  /** The file's absolute path. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

export function formatSource(source: Source): string {
  return `${source.file}:${source.line}`;
}

/** A wrong declaration. `file` and `line` say where it stands, and the message says what to change. */
export class RouteDefinitionError extends Error {
  /** Tells the error apart where `instanceof` cannot, as with two copies of turnout. */
  override readonly name = "RouteDefinitionError";
  /** A stable name for the kind of mistake, such as `bad_option`. */
  readonly code: string;
  /** The file of the declaration, where one is at fault. */
  readonly file: string | undefined;
  /** The line in that file. */
  readonly line: number | undefined;

  constructor(code: string, message: string, source?: Source) {
    super(source ? `${message} (${formatSource(source)})` : message);
    this.code = code;
    this.file = source?.file;
    this.line = source?.line;
  }
}

/** A helper call that cannot give a URL: an unknown name, or a missing or unfit value. */
export class UrlGenerationError extends Error {
  /** The errors of the browser helpers have this name too, but not this class. */
  override readonly name = "UrlGenerationError";
  /** A stable name for the kind of mistake, such as `missing_value`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** One field of a request that failed its schema. */
export interface FieldError {
  /** The part of the request. */
  readonly in: "params" | "query" | "headers" | "body";
  /** The keys that lead to the field, joined by dots. Empty for the value as a whole. */
  readonly field: string;
  /** The schema library's own words. */
  readonly message: string;
}

interface HttpErrorOptions {
  /** A stable name for programs to test. By default `http_404` and the like. */
  readonly code?: string;
  /** The error that led to this one. */
  readonly cause?: unknown;
  /** Response headers that go with the error, such as `WWW-Authenticate`. */
  readonly headers?: Readonly<Record<string, string | string[]>>;
  /** The fields of the request that are at fault. */
  readonly errors?: readonly FieldError[];
}

/**
 * An error with an HTTP status, in the shape that the error handling of Fastify, Express and Koa reads.
 *
 * @example
 * throw new HttpError(401, "Log in first", { headers: { "www-authenticate": "Bearer" } });
 */
export class HttpError extends Error {
  /** Tells the error apart where `instanceof` cannot, as with two copies of turnout. */
  override readonly name = "HttpError";
  /** The status of the response. */
  readonly status: number;
  /** The same as `status`, under the name that Fastify reads. */
  readonly statusCode: number;
  /** A stable name for programs to test. */
  readonly code: string;
  /** Whether a client may see the message: true below 500. */
  readonly expose: boolean;
  /** Response headers that go with the error, such as `WWW-Authenticate`. */
  declare readonly headers?: Readonly<Record<string, string | string[]>>;
  /** The fields that failed a schema, under `invalidInput: "throw"`. */
  declare readonly errors?: readonly FieldError[];

  constructor(status: number, message = `HTTP ${status}`, options: HttpErrorOptions = {}) {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    this.status = status;
    this.statusCode = status;
    this.code = options.code ?? `http_${status}`;
    this.expose = status < 500;
    if (options.headers) this.headers = options.headers;
    if (options.errors) this.errors = options.errors;
  }
}

const ownFaults = new WeakSet<Error>();

export function markOwnFault<E extends Error>(error: E): E {
  ownFaults.add(error);
  return error;
}

/**
 * Whether turnout made `error` to tell the developer of a mistake. Its message may quote values that no client may see.
 */
export function isOwnFault(error: Error): boolean {
  return ownFaults.has(error) || error instanceof UrlGenerationError || error instanceof RouteDefinitionError;
}

/** A mistake in the developer's code that only shows while a request runs. */
export function usageError(code: string, message: string, cause?: unknown): HttpError {
  return markOwnFault(new HttpError(500, message, cause === undefined ? { code } : { code, cause }));
}
