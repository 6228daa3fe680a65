interface LogMethod {
  (message: string, ...values: unknown[]): void;
  (fields: unknown, message?: string, ...values: unknown[]): void;
}

/** The part of a pino logger that every host provides. */
export interface Logger {
  /** Logs at the lowest level, below `debug`. */
  readonly trace: LogMethod;
  /** Logs details for debugging, which pino leaves out by default. */
  readonly debug: LogMethod;
  /** Logs a normal event: `c.log.info({ id }, "album saved")`. */
  readonly info: LogMethod;
  /** Logs a problem that did not stop the request. */
  readonly warn: LogMethod;
  /** Logs a failure. Give the error under the key `err`: `c.log.error({ err }, "cannot save")`. */
  readonly error: LogMethod;
  /** Logs at the highest level. It does not end the process. */
  readonly fatal: LogMethod;
  /** A logger that adds `bindings` to each line. */
  child(bindings: Record<string, unknown>): Logger;
}
