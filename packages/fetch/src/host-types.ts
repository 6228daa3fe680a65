declare module "#core" {
  interface HostTypes {
    fetch: { request: Request };
  }
}

export type { HostTypes } from "#core";
