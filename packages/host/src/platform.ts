import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";

declare module "#core" {
  interface PlatformTypes {
    req: IncomingMessage;
    res: ServerResponse;
    headers: IncomingHttpHeaders;
  }
}

export type { PlatformTypes } from "#core";
