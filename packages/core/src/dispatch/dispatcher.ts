import type { Controllers } from "../controllers/map.js";
import { ControllerMap } from "../controllers/map.js";
import { allowedVerbs } from "../recognition/allowed-verbs.js";
import type { Hit, Place } from "../recognition/match.js";
import { beyond, rootPlace } from "../recognition/match.js";
import type { Seeker } from "../recognition/search.js";
import { search } from "../recognition/search.js";
import type { Routing } from "../route/route.js";
import { describeRoute } from "../route/route.js";
import { withMounted } from "../route/table.js";
import { isNativeStep } from "../route/target.js";
import { RouteDefinitionError } from "../support/errors.js";
import type { MaybePromise } from "../support/promises.js";
import { andThen } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { plainSpelling } from "./canonical-url.js";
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
  readonly routing: Routing;
  readonly methodNotAllowed: boolean;
  readonly controllers: ControllerMap;

  /** `host` is the adapter's name, for telling whether `native` steps can run. */
  constructor(routing: Routing, host: string, options: DispatchOptions) {
    this.routing = routing;
    this.methodNotAllowed = options.methodNotAllowed ?? false;
    this.controllers = new ControllerMap(options.controllers);
    if (options.missingActions !== "pass") this.controllers.assertComplete(routing);
    assertNativeStepsFit(routing, host);
  }

  /** Gives whether the request was answered. `first` is its first hit, where the adapter has found that already. */
  dispatch(exchange: Exchange, first?: Hit): MaybePromise<boolean> {
    checkUrlLength(exchange.base.length + exchange.url.length, this.routing.settings.maxUrlLength);
    const attempt = new Attempt(exchange, this.controllers);
    const root = rootPlace(this.routing, exchange);
    const found = first ? attempt.resumeFrom(first, root) : search(root, attempt);
    return (
      found === true || andThen(found, (answered) => answered ?? (!attempt.reachedRoute && this.#refuseVerb(exchange)))
    );
  }

  #refuseVerb(exchange: Exchange): MaybePromise<boolean> {
    if (!this.methodNotAllowed) return false;
    return andThen(allowedVerbs(this.routing, exchange, this.controllers), (verbs) => {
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
class Attempt implements Seeker<true> {
  readonly facts: Exchange;
  readonly method: string;
  /** A route took the request and passed it on, so its verb was not the trouble. */
  reachedRoute = false;
  readonly #controllers: ControllerMap;
  #skipsNext = false;

  constructor(exchange: Exchange, controllers: ControllerMap) {
    this.facts = exchange;
    this.method = exchange.method;
    this.#controllers = controllers;
  }

  /** `first` must be what a search would find first, with no constraint on the way. */
  resumeFrom(first: Hit, root: Place): MaybePromise<true | undefined> {
    return andThen(this.take(first), (answered) => {
      this.#skipsNext = true;
      return answered ?? search(root, this);
    });
  }

  take(hit: Hit): MaybePromise<true | undefined> {
    if (this.#skipsNext) {
      this.#skipsNext = false;
      return undefined;
    }
    const exchange = this.facts;
    const handle = this.#handlerFor(hit);
    if (!handle) return undefined;
    this.reachedRoute = true;
    const tidied = plainSpelling(exchange, hit);
    if (tidied !== undefined) return send(exchange, redirectReply(tidied, 308));

    exchange.enter(hit);
    return andThen(run(exchange, hit, handle), (result) => {
      if (result === pass) return void exchange.leave();
      return exchange.isAnswered(result) || send(exchange, toReply(result));
    });
  }

  #handlerFor(hit: Hit): Handler | undefined {
    const { target } = hit.route;
    switch (target.kind) {
      case "handler":
        return target.handle as Handler;
      case "action":
        return this.#controllers.handlerFor(hit.route, hit.params);
      case "native":
        return () => target.step.run(this.facts as never, async () => pass, "target");
      case "app": {
        const { base, url } = beyond(hit);
        return () => this.facts.runApp(target, base, url);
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

function run(exchange: Exchange, hit: Hit, handle: Handler): unknown {
  const { schema, use } = hit.route;
  const c = new RouteContext(exchange, hit);
  if (!schema && use.length === 0 && !hit.place.mount) return handle(c);

  const layers: Layer[] = use.map((step) => ({ step, c }));
  for (let mount = hit.place.mount; mount; mount = mount.place.mount) {
    const outer = new RouteContext(exchange, mount);
    layers.unshift(...mount.route.use.map((step) => ({ step, c: outer })));
  }
  const finish = (): unknown => (schema ? runValidated(schema, c, handle, exchange) : handle(c));
  return layers.length > 0 ? runLayers(exchange, layers, finish) : finish();
}

function assertNativeStepsFit(routing: Routing, host: string): void {
  for (const { routes } of withMounted(routing)) {
    for (const { record, target, use } of routes) {
      const steps = target.kind === "native" ? [...use, target.step] : use;
      const foreign = steps.find((step) => isNativeStep(step) && step.host !== undefined && step.host !== host);
      if (!isNativeStep(foreign)) continue;
      const mend = `Use native() from "turnout/${host}", or from "turnout/node" for (req, res, next) middleware on any host.`;
      throw new RouteDefinitionError(
        "wrong_host",
        `${describeRoute(record)} uses native() from "turnout/${foreign.host}" under ${host}. ${mend}`,
        record.source,
      );
    }
  }
}
