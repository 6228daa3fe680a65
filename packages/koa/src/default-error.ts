// Koa answers an error that no middleware catches in `ctx.onerror`. A throw in there would end the process.
import type { Context } from "koa";
import { attempt, copyError } from "#core";

/**
 * Wraps `ctx.onerror` for an error from a route. Koa 2 and 3 remove every response header there, and this spares
 * `kept`.
 */
export function prepareDefaultHandler(ctx: Context, kept: readonly string[]): void {
  const { onerror, res } = ctx;
  ctx.onerror = (thrown: Error | null | undefined) => {
    // Koa also calls it with no error, when the response has finished.
    if (!thrown) return;
    // Putting the headers on the error would leak them to other requests that throw the same object.
    const { removeHeader } = res;
    res.removeHeader = (name) => void (kept.includes(name) || removeHeader.call(res, name));
    try {
      onerror.call(ctx, fitForKoa(thrown));
    } finally {
      res.removeHeader = removeHeader;
    }
  };
}

function fitForKoa(error: Error & { status?: unknown; statusCode?: unknown }): Error {
  // Koa makes its own error of any other object, and quotes the object's JSON in it.
  if (!(error instanceof Error) && Object.prototype.toString.call(error) !== "[object Error]")
    return attempt(() => JSON.stringify(error)) ? error : copyError(error);
  // Koa would send an informational status, after which the client goes on waiting.
  const status = error.status || error.statusCode;
  if (typeof status === "number" && status >= 100 && status < 200) return copyError(error, { status: 500 });
  // Koa assigns `status` and `headerSent`, and measures an exposed `message`.
  const isFit = Object.isExtensible(error) && attempt(() => Reflect.set(error, "status", error.status));
  return isFit && typeof error.message === "string" ? error : copyError(error);
}
