import { errorReporter, type LogOwner } from "../support/safe-log.js";
import { attempt, copyError, toError } from "../support/thrown.js";
import type { Fields } from "../support/values.js";
import { checkHeader } from "./header-syntax.js";

/** An error from an HTTP client carries the headers of another body. Node throws on `Trailer` beside a length. */
const FRAMING = /^(?:content-encoding|transfer-encoding|trailer)$/i;

/**
 * Makes of a thrown value an error that a host can answer. The default error handlers of Express and Koa set its
 * `headers` where nothing catches a throw, so an error with one that cannot be sent is copied without that one.
 */
export function sendableError(owner: LogOwner, thrown: unknown): object {
  const error = toError(thrown);
  const { headers } = error as Fields;
  if (headers === undefined) return error;
  const entries = typeof headers === "object" ? attempt(() => entriesOf(headers as object)) : undefined;
  const kept = entries?.filter(([name, value]) => !FRAMING.test(name) && isSendable(owner, name, value));
  if (entries && kept?.length === entries.length) return error;
  return copyError(error, {
    headers: kept && (headers instanceof Headers ? new Headers(kept as never) : Object.fromEntries(kept)),
  });
}

export function entriesOf(headers: object): [name: string, value: unknown][] {
  return headers instanceof Headers ? [...headers] : Object.entries(headers);
}

function isSendable(owner: LogOwner, name: string, value: unknown): boolean {
  try {
    checkHeader(name, value);
    return true;
  } catch (problem) {
    errorReporter(owner, "An error's header was left out")(problem);
    return false;
  }
}
