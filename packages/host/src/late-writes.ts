import type { ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { discard } from "./streams.js";

const HEADER_METHODS = ["setHeader", "setHeaders", "appendHeader", "removeHeader", "writeHead"];
const BODY_METHODS = ["write", "end"];

/**
 * Drops what is written to a response that has already been sent. A host may answer first, as on a timeout, and Node
 * would then throw inside the late code's callback and end the process.
 */
export function dropLateWrites(res: ServerResponse, report: () => void): void {
  function guard(name: string, isLate: () => boolean): void {
    const method: unknown = Reflect.get(res, name);
    if (typeof method !== "function") return;
    Reflect.set(res, name, (...args: unknown[]) => {
      if (!isLate()) return method.apply(res, args);
      if (name !== "end" || (args[0] && typeof args[0] !== "function")) report();
      const callback = args.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return name === "write" || res;
    });
  }
  for (const name of HEADER_METHODS) guard(name, () => res.headersSent);
  for (const name of BODY_METHODS) guard(name, () => res.writableEnded);
  res.on("pipe", (source: Readable) => {
    if (res.writableEnded && typeof source.destroy === "function") discard(source);
  });
}
