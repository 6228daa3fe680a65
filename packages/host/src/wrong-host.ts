import { type HttpError, usageError } from "#core";

/** For an adapter that was called with another framework's arguments. */
export function wrongHost(adapter: string): HttpError {
  return usageError(
    "wrong_host",
    `turnout/${adapter} was called by another framework. Import the adapter for yours: "turnout/express", "turnout/koa" or "turnout/node".`,
  );
}
