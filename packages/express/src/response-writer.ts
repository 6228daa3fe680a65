import { Readable } from "node:stream";
import type { Response } from "express";
import { JSON_TYPE, mayHoldBigint, type Reply, toJsonText } from "#core";
import { type NodeContent, NodeResponseWriter, toBuffer } from "#host";

/** Sends the answer through Express's own methods, so that the app's settings and middleware apply. */
export class ExpressResponseWriter extends NodeResponseWriter {
  #isWatched = false;

  override watchFrameworkMethods(): void {
    if (!this.#isWatched) this.takeOverOn(this.res, ["sendFile", "render"]);
    this.#isWatched = true;
  }

  /** Through `res.json`, so that the app's JSON settings and any middleware that wraps it apply. */
  protected override sendJson(reply: Reply, value: unknown): void {
    // Express labels plain JSON itself.
    if (reply.headers || reply.type !== JSON_TYPE) this.applyHeaders(reply);
    const res = this.#responseFor(reply);
    try {
      res.json(value);
    } catch (error) {
      // The app's own "json replacer" has had its chance at a bigint.
      if (!(error instanceof TypeError) || res.headersSent || !mayHoldBigint(value)) throw error;
      res.json(JSON.parse(toJsonText(value) ?? "null"));
    }
  }

  /** Through `res.send`, which adds the app's ETag and answers 304. */
  protected override write(reply: Reply, content: NodeContent): void {
    if (content === undefined || content instanceof Readable) return void super.write(reply, content);
    // Given text, Express would rewrite the charset of the Content-Type.
    const isLabelled = typeof content === "string" && String(this.readHeader("content-type")).endsWith("charset=utf-8");
    this.#responseFor(reply).send(isLabelled ? content : toBuffer(content));
  }

  #responseFor({ status }: Reply): Response {
    if (status !== undefined) this.res.statusCode = status;
    return this.res as Response;
  }
}
