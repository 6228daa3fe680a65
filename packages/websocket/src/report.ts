import { errorReporter, type LogOwner } from "#core";
import { defaultLogger } from "#host";

/** Before an upgrade has reached a host, no request has a logger. */
const SERVER: LogOwner = {
  get log() {
    return defaultLogger();
  },
};

/** A function that logs a failure of code that the server runs for an upgrade. */
export function serverReporter(message: string): (thrown: unknown) => void {
  return errorReporter(SERVER, message);
}
