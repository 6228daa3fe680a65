import type { IncomingMessage, ServerResponse } from "node:http";

declare module "#core" {
  interface HostTypes {
    node: { request: IncomingMessage; reply: ServerResponse };
  }
}

export type { HostTypes } from "#core";
