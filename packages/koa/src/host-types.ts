import type { Context } from "koa";

declare module "#core" {
  interface HostTypes {
    koa: { request: Context["request"]; reply: Context["response"]; ctx: Context };
  }
}

export type { HostTypes } from "#core";
