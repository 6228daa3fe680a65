/** Where a route was declared. */
export interface Source {
  readonly file: string;
  readonly line: number;
}

export function formatSource(source: Source): string {
  return `${source.file}:${source.line}`;
}

/** A wrong declaration. `file` and `line` say where it stands, and the message says what to change. */
export class RouteDefinitionError extends Error {
  override readonly name = "RouteDefinitionError";
  readonly code: string;
  readonly file: string | undefined;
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
  override readonly name = "UrlGenerationError";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** An error with an HTTP status, in the shape that every host's error handling reads. */
export class HttpError extends Error {
  override readonly name = "HttpError";
  readonly status: number;
  readonly statusCode: number;
  readonly code: string;
  /** Whether a client may see the message: true below 500. */
  readonly expose: boolean;

  constructor(status: number, message = `HTTP ${status}`, options: { code?: string; cause?: unknown } = {}) {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    this.status = status;
    this.statusCode = status;
    this.code = options.code ?? `http_${status}`;
    this.expose = status < 500;
  }
}

/** A mistake in the developer's code that only shows while a request runs. */
export function usageError(code: string, message: string, cause?: unknown): HttpError {
  return new HttpError(500, message, cause === undefined ? { code } : { code, cause });
}
