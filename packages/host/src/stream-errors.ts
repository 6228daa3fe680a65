import type { Readable } from "node:stream";
import { copyError, toWritableError } from "#core";

/** Fastify and Koa log a response stream's error inside its `error` event, where one that is frozen or is no Error would end the process. */
export function withLoggableErrors(stream: Readable): Readable {
  const { emit } = stream;
  stream.emit = (name: string | symbol, ...args: unknown[]): boolean =>
    Reflect.apply(emit, stream, name === "error" ? [name, loggable(args[0])] : [name, ...args]);
  return stream;
}

function loggable(thrown: unknown): Error {
  const error = toWritableError(thrown);
  return error instanceof Error ? error : copyError(error);
}
