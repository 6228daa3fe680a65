import type { Controllers } from "../controllers/map.js";
import { ControllerMap } from "../controllers/map.js";
import { allowedVerbs } from "../recognition/allowed-verbs.js";
import type { MountPoint, RouteMatch } from "../recognition/match.js";
import { rootMountPoint, splitAtMount } from "../recognition/match.js";
import type { MatchVisitor } from "../recognition/search.js";
import { search } from "../recognition/search.js";
import type { RouteTable } from "../route/route.js";
import { describeRoute } from "../route/route.js";
import { withMounted } from "../route/table.js";
import { isNativeStep } from "../route/target.js";
import { RouteDefinitionError } from "../support/errors.js";
import type { MaybePromise } from "../support/promises.js";
import { andThen } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { canonicalUrl } from "./canonical-url.js";
import type { Handler } from "./context.js";
import type { Exchange } from "./exchange.js";
import type { Layer } from "./middleware.js";
import { runLayers } from "./middleware.js";
import type { Reply } from "./reply.js";
import { createReply, redirectReply, TEXT_TYPE } from "./reply.js";
import { pass, toReply } from "./result.js";
import { RouteContext } from "./route-context.js";
import { runValidated } from "./validate.js";

export interface DispatchOptions {
  /** What `"controller#action"` targets lead to. */
  readonly controllers?: Controllers;
  /** `"error"`, the default, lists routes without an action at start-up. `"pass"` lets later routes try. */
  readonly missingActions?: "error" | "pass";
  /** Answers 405 with `Allow`, and 204 to OPTIONS, where a path has routes only for other verbs. */
  readonly methodNotAllowed?: boolean;
}

/** Runs requests through a route set, on any host. */
export class Dispatcher {
  readonly table: RouteTable;
  readonly methodNotAllowed: boolean;
  readonly controllers: ControllerMap;

  /** `host` is the adapter's name, for telling whether `native` steps can run. */
  constructor(table: RouteTable, host: string, options: DispatchOptions) {
    this.table = table;
    this.methodNotAllowed = options.methodNotAllowed ?? false;
    this.controllers = new ControllerMap(options.controllers);
    if (options.missingActions !== "pass") this.controllers.assertComplete(table);
    assertNativeStepsFit(table, host);
  }

  /** Gives whether the request was answered. `first` is its first match, where the adapter has found that already. */
  dispatch(exchange: Exchange, first?: RouteMatch): MaybePromise<boolean> {
    checkUrlLength(exchange.base.length + exchange.url.length, this.table.settings.maxUrlLength);
    const visitor = new DispatchVisitor(exchange, this.controllers);
    const root = rootMountPoint(this.table, exchange);
    const found = first ? visitor.resumeFrom(first, root) : search(root, visitor);
    return (
      found === true || andThen(found, (answered) => answered ?? (!visitor.reachedRoute && this.#refuseVerb(exchange)))
    );
  }

  #refuseVerb(exchange: Exchange): MaybePromise<boolean> {
    if (!this.methodNotAllowed) return false;
    return andThen(allowedVerbs(this.table, exchange, this.controllers), (verbs) => {
      if (verbs.length === 0) return false;
      const headers = { allow: verbs.join(", ") };
      const reply =
        exchange.method === "OPTIONS"
          ? createReply(undefined, undefined, { status: 204, headers })
          : createReply("Method Not Allowed", TEXT_TYPE, { status: 405, headers });
      return send(exchange, reply);
    });
  }
}

/** One request's way through the routes that take it. */
class DispatchVisitor implements MatchVisitor<true> {
  readonly incoming: Exchange;
  readonly method: string;
  /** A route took the request and passed it on, so its verb was not the trouble. */
  reachedRoute = false;
  readonly #controllers: ControllerMap;
  #skipsNext = false;

  constructor(exchange: Exchange, controllers: ControllerMap) {
    this.incoming = exchange;
    this.method = exchange.method;
    this.#controllers = controllers;
  }

  /** `first` must be what a search would find first, with no constraint on the way. */
  resumeFrom(first: RouteMatch, root: MountPoint): MaybePromise<true | undefined> {
    return andThen(this.take(first), (answered) => {
      this.#skipsNext = true;
      return answered ?? search(root, this);
    });
  }

  take(match: RouteMatch): MaybePromise<true | undefined> {
    if (this.#skipsNext) {
      this.#skipsNext = false;
      return undefined;
    }
    const exchange = this.incoming;
    const handle = this.#handlerFor(match);
    if (!handle) return undefined;
    this.reachedRoute = true;
    const tidied = canonicalUrl(exchange, match);
    if (tidied !== undefined) return send(exchange, redirectReply(tidied, 308));

    exchange.enter(match);
    return andThen(run(exchange, match, handle), (result) => {
      if (result === pass) return void exchange.leave();
      return exchange.isAnswered(result) || send(exchange, toReply(result));
    });
  }

  #handlerFor(match: RouteMatch): Handler | undefined {
    const { target } = match.route;
    switch (target.kind) {
      case "handler":
        return target.handle as Handler;
      case "action":
        return this.#controllers.handlerFor(match.route, match.params);
      case "native":
        return () => target.step.run(this.incoming as never, async () => pass, "target");
      case "app": {
        const { base, url } = splitAtMount(match);
        return () => this.incoming.runApp(target, base, url);
      }
      case "routes":
        return undefined;
    }
  }
}

function send(exchange: Exchange, reply: Reply): MaybePromise<true> {
  const sending = exchange.send(reply);
  return sending ? sending.then(() => true) : true;
}

function run(exchange: Exchange, match: RouteMatch, handle: Handler): unknown {
  const { schema, use } = match.route;
  const c = new RouteContext(exchange, match);
  if (!schema && use.length === 0 && !match.mountPoint.mount) return handle(c);

  const layers: Layer[] = use.map((step) => ({ step, c }));
  for (let mount = match.mountPoint.mount; mount; mount = mount.mountPoint.mount) {
    const outer = new RouteContext(exchange, mount);
    layers.unshift(...mount.route.use.map((step) => ({ step, c: outer })));
  }
  const finish = (): unknown => (schema ? runValidated(schema, c, handle, exchange) : handle(c));
  return layers.length > 0 ? runLayers(exchange, layers, finish) : finish();
}

function assertNativeStepsFit(table: RouteTable, host: string): void {
  for (const { routes } of withMounted(table)) {
    for (const { record, target, use } of routes) {
      const steps = target.kind === "native" ? [...use, target.step] : use;
      const foreign = steps.find((step) => isNativeStep(step) && step.host !== undefined && step.host !== host);
      if (!isNativeStep(foreign)) continue;
      const hint = `Use native() from "turnout/${host}", or from "turnout/node" for (req, res, next) middleware on any host.`;
      throw new RouteDefinitionError(
        "wrong_host",
        `${describeRoute(record)} uses native() from "turnout/${foreign.host}" under ${host}. ${hint}`,
        record.source,
      );
    }
  }
}
