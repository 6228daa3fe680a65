import { type Logger, pino, stdSerializers } from "pino";
import pretty from "pino-pretty";
import { hasColour } from "./output.js";

/** Writes synchronously, because the command calls `process.exit`, which would lose buffered lines. */
export function createLogger(asJson: boolean): Logger {
  if (asJson) return pino(pino.destination({ sync: true }));
  const ignore = "pid,hostname,method,url,status,ms,route";
  // An error that the client caused needs no stack.
  const err = (error: Error): unknown =>
    "expose" in error && error.expose ? error.message : stdSerializers.err(error);
  return pino(
    { serializers: { err } },
    pretty({ sync: true, colorize: hasColour(process.stdout), ignore, messageFormat, translateTime: "SYS:HH:MM:ss" }),
  );
}

function messageFormat({ method, url, status, ms, route, msg }: Record<string, unknown>): string {
  const request = url === undefined ? [] : [method, url, status, ms === undefined ? undefined : `${ms} ms`];
  return [...request, msg === "request completed" ? undefined : msg, route && `(${route})`].filter(Boolean).join(" ");
}
