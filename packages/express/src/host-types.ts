import type { Request, Response } from "express";

declare module "#core" {
  interface HostTypes {
    express: { request: Request; reply: Response };
  }
}

export type { HostTypes } from "#core";
