// Gives core, which names none of Node's types, those of Node's request, response and headers.
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";

declare module "#core" {
  interface PlatformTypes {
    req: IncomingMessage;
    res: ServerResponse;
    headers: IncomingHttpHeaders;
  }
}

export type { PlatformTypes } from "#core";
