import { type AppKind, type AppTarget, hasMethod, type Location, pass } from "#core";
import { bodyIsGone, isPartlyRead } from "../body/replay.js";
import { addHttp1Headers } from "../http2.js";
import type { NodeRequest } from "../location.js";
import type { AppRequest } from "./app-request.js";
import { callNode, type NodeHandler } from "./call.js";
import { expressApp, routerInApp } from "./express.js";
import { callFetch, type FetchApp } from "./fetch.js";
import { explainingMisuse } from "./misuse.js";

type NodeKind = Exclude<AppKind, "fetch">;

const LISTENER_OF: Readonly<Record<NodeKind, (app: never) => NodeHandler | Promise<NodeHandler>>> = {
  listener: explainingMisuse,
  connect: explainingMisuse,
  express: expressApp,
  router: routerInApp,
  koa: (app: { callback(): NodeHandler }) => app.callback(),
  async fastify(app: { ready(): PromiseLike<unknown>; routing: NodeHandler }) {
    await app.ready();
    return (req, res, next) => app.routing(req, res, next);
  },
};

const EXPRESS_STYLE: readonly AppKind[] = ["connect", "express", "router"];
const ROUTING_FIELDS = ["baseUrl", "originalUrl", "params", "query", "next", "route"] as const;

/** Made at an app's first request, so that middleware added to it after `draw` still counts. */
const listeners = new WeakMap<object, NodeHandler | Promise<NodeHandler>>();

/** Hands the request to a mounted app. Resolves to a result: `pass`, a Response, or nothing if it has answered. */
export async function runApp(
  exchange: AppRequest,
  { app, appKind }: AppTarget,
  { base, url }: Location,
): Promise<unknown> {
  const { req, res } = exchange;
  if (isPartlyRead(req)) throw bodyIsGone("A mounted app");
  if (appKind === "fetch") return callFetch(exchange, app as FetchApp, url);
  const listener =
    appKind === "router" && hasMethod(res, "json") ? (app as NodeHandler) : await listenerOf(app, appKind);

  if (EXPRESS_STYLE.includes(appKind)) addHttp1Headers(req, res);
  const restoreFields = saveFields(req);
  const prototypes = [Object.getPrototypeOf(req), Object.getPrototypeOf(res)];
  Object.assign(req, { originalUrl: exchange.originalUrl, baseUrl: base, url, params: exchange.match?.params });
  // Ahead of the host's own listeners, so that its hooks and logs see the URL as it was.
  res.prependOnceListener("finish", restoreFields);
  let answered = false;
  try {
    answered = (await callNode(exchange, listener, EXPRESS_STYLE.includes(appKind))) === "answered";
    return answered ? undefined : pass;
  } finally {
    // An app that has answered, or whose client has left, may still be running and keeps what it has.
    if (!answered) {
      Object.setPrototypeOf(req, prototypes[0]);
      Object.setPrototypeOf(res, prototypes[1]);
      res.off("finish", restoreFields);
      restoreFields();
    }
  }
}

function listenerOf(app: object, kind: NodeKind): NodeHandler | Promise<NodeHandler> {
  const listener = listeners.get(app) ?? LISTENER_OF[kind](app as never);
  listeners.set(app, listener);
  return listener;
}

function saveFields(req: NodeRequest): () => void {
  const saved = ROUTING_FIELDS.map((key) => [key, Object.getOwnPropertyDescriptor(req, key)] as const);
  // Under HTTP/2 the URL is no field of the request's own.
  const { url } = req;
  return () => {
    req.url = url;
    for (const [key, field] of saved) {
      if (field) Object.defineProperty(req, key, field);
      else Reflect.deleteProperty(req, key);
    }
  };
}
