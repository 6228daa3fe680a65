import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import type { FastifyReply, FastifyRequest } from "fastify";
import {
  type AdapterSettings,
  type AppTarget,
  forbidsContent,
  type HeaderValue,
  isPlainObject,
  JSON_TYPE,
  type Logger,
  type Native,
  type Reply,
  type ResponseHeaders,
  type RouteMatch,
} from "#core";
import { HostExchange, type NodeContent, readBody } from "#host";
import { type Lookup, setLookup } from "./lookup.js";
import { readingOf } from "./parsers.js";
import { shownPattern } from "./route-info.js";

export class FastifyExchange extends HostExchange {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly #lookup: Lookup;
  #isRawExposed = false;

  constructor(settings: AdapterSettings, request: FastifyRequest, reply: FastifyReply, lookup: Lookup) {
    super(settings, request.raw, reply.raw, lookup);
    this.request = request;
    this.reply = reply;
    this.#lookup = lookup;
  }

  get authority(): string {
    return this.request.host;
  }

  get protocol(): string {
    return this.request.protocol ?? "http";
  }

  get ip(): string {
    return this.request.ip ?? "";
  }

  override get parsedBody(): unknown {
    return this.request.body === undefined ? super.parsedBody : this.request.body;
  }

  override get log(): Logger {
    return this.request.log;
  }

  override logger(pattern: string): Logger {
    const route = shownPattern(this.#lookup) ?? pattern;
    return route === this.#lookup.loggedPattern ? this.log : this.log.child({ route });
  }

  override enter(match: RouteMatch): void {
    super.enter(match);
    this.#lookup.match = match;
    this.request.params = match.params;
  }

  override leave(): void {
    super.leave();
    this.#lookup.match = undefined;
  }

  /** Fastify keeps the headers that hooks set to itself until it answers, and code on `res` would lose them. */
  override exposeRawResponse(): void {
    super.exposeRawResponse();
    this.#isRawExposed = true;
    for (const [name, value] of Object.entries(this.reply.getHeaders())) {
      this.reply.removeHeader(name);
      if (value !== undefined) this.res.setHeader(name, value);
    }
  }

  override runApp(target: AppTarget, base: string, url: string): Promise<unknown> {
    // A mounted Fastify app that uses turnout puts its own lookup on the request.
    this.res.prependOnceListener("finish", () => setLookup(this.req, this.#lookup));
    return super.runApp(target, base, url);
  }

  override isAnswered(result: unknown): boolean {
    const isAnswered = super.isAnswered(result) || (result === undefined && this.reply.sent);
    if (isAnswered && this.#isRawExposed && this.res.headersSent) this.reply.hijack();
    return isAnswered;
  }

  protected override createNative(): Native {
    this.takeOverOn(this.reply, ["send", "callNotFound"]);
    const rawResponse = (): ServerResponse => {
      if (this.match && !this.res.headersSent) this.exposeRawResponse();
      return this.res;
    };
    return {
      request: this.request,
      reply: this.reply,
      req: this.req,
      get res() {
        return rawResponse();
      },
    };
  }

  protected override readBody(): unknown {
    const { payload = this.req, parsed } = readingOf(this.request) ?? {};
    if (parsed) return parsed;
    return payload === this.req ? super.readBody() : readBody(this.req, { limit: this.settings.bodyLimit, payload });
  }

  protected override sendJson(reply: Reply, value: unknown): void {
    if (!this.#leavesJsonToFastify(reply)) return void super.sendJson(reply, value);
    this.applyHeaders(reply);
    this.write(reply, undefined);
  }

  protected override readHeaders(): ResponseHeaders {
    return this.reply.getHeaders() as ResponseHeaders;
  }

  protected override readHeader(name: string): HeaderValue | undefined {
    return this.reply.getHeader(name);
  }

  protected override writeHeader(name: string, value: HeaderValue): void {
    if (this.#isRawExposed) return void this.res.setHeader(name, value);
    // Fastify would add a list of cookies to the ones that it already holds.
    if (Array.isArray(value)) this.reply.removeHeader(name);
    this.reply.header(name, value);
  }

  override removeHeader(name: string): void {
    this.reply.removeHeader(name);
  }

  protected override write(answer: Reply, content: NodeContent): void {
    const { reply } = this;
    // Fastify adds a hook's cookie to those that it holds, but would drop the ones on `res`.
    const cookies = this.#isRawExposed ? this.res.getHeader("set-cookie") : undefined;
    if (cookies !== undefined) reply.header("set-cookie", cookies);
    if (answer.status !== undefined) reply.code(answer.status);
    if (this.#leavesJsonToFastify(answer)) return void reply.send(answer.json?.value);
    if (this.method !== "HEAD" || content === undefined || content instanceof Readable) return void reply.send(content);
    reply.header("content-length", Buffer.byteLength(content)).send();
  }

  /** Plain data goes as it is, so that `preSerialization` hooks and the app's serializer get it. */
  #leavesJsonToFastify({ json, status, headers }: Reply): boolean {
    if (!json || this.method === "HEAD" || forbidsContent(status)) return false;
    const { value } = json;
    const type =
      headers?.find(([name]) => name.toLowerCase() === "content-type")?.[1] ?? this.reply.getHeader("content-type");
    return (Array.isArray(value) || isPlainObject(value)) && (type === undefined || type === JSON_TYPE);
  }
}
