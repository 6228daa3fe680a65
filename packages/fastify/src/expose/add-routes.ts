import type { FastifyInstance, RouteOptions, RouteShorthandOptions } from "fastify";
import { FASTIFY_HOOKS, type Fields, toList } from "#core";
import { confirmRoute, turnout } from "../handler.js";
import { loggerOptions } from "../routing/prepare-request.js";
import type { FastifyRoute } from "../routing/registration.js";
import { AppRouter } from "../routing/router.js";
import { ALL_URLS } from "../routing/trial-urls.js";
import type { ApiDocs } from "./api-docs.js";
import type { PlannedRoute } from "./plan-routes.js";

type Options = Omit<RouteOptions, "method" | "url"> & { handlerTimeout?: number };

/** Fastify fills these in before the `onRoute` hooks run. */
const FILLED_IN = new Set(
  "url path routePath prefix logLevel logSerializers attachValidation isGeneratedHeadRoute".split(" "),
);
/** An exposed route has its value and its rank. */
const OWN_CONSTRAINTS = 2;
const ENFORCED_PARTS = ["params", "query", "querystring", "headers", "body", "response"];

/** Adds the plugin's routes to one Fastify context. */
export class RouteAdder {
  readonly #context: FastifyInstance;
  readonly #router: AppRouter;
  readonly #bodyLimit: number | undefined;
  #whenReady: (() => void)[] | undefined;
  /** The constraint value of the route that is being added. */
  #adding: unknown;
  /** Gets that route's options after every other `onRoute` hook. */
  #finish: ((options: RouteOptions) => void) | undefined;

  /** `bodyLimit` is the plugin's option, if it was given. */
  constructor(context: FastifyInstance, bodyLimit: number | undefined) {
    this.#context = context;
    this.#router = AppRouter.of(context);
    this.#bodyLimit = bodyLimit;
    context.addHook("onRoute", (options) => {
      // A plugin's hook may add routes of its own, or copy the constraints.
      if (Object.values(options.constraints ?? {}).includes(this.#adding)) this.#finish?.(options);
    });
  }

  addWildcard(route: FastifyRoute, isBesideExposed: boolean): void {
    const method = this.#context.supportedMethods;
    for (const url of route.registration.prefix === "" ? ["/*"] : ["/*", ""]) {
      const given = { ...this.#optionsOf(route, undefined), url, method, schema: { hide: true } as object };
      this.#add(route, given, (options) => {
        // A global rate limit, say, would count a request here and again on the route that it is for.
        if (isBesideExposed && isChanged(options, given)) confirmFirst(options);
      });
    }
  }

  addExposed(planned: PlannedRoute, docs: ApiDocs): void {
    const { fastifyRoute: route, methods, url, detour } = planned;
    const { registration } = route;
    const method = methods.length === 1 ? (methods[0] as string) : [...methods];
    const given = { ...this.#optionsOf(route, planned.options), url, method, schema: docs.schemaOf(planned) };
    const hasSwagger = this.#context.hasDecorator("swagger");
    let restore = (): void => {};

    this.#add(route, given, (options) => {
      const { url: shownUrl, schema: shownSchema } = options;
      const schema = docs.withoutGenerated(shownSchema);
      route.isCustom =
        planned.options !== undefined || isChanged(options, given) || ENFORCED_PARTS.some((part) => part in schema);
      if (isMoved(options, route)) route.trialUrls = ALL_URLS;
      route.hasBodySchema = "body" in schema && schema.body !== undefined;
      registration.hasCustomRoutes ||= route.isCustom;
      if (route.isCustom || registration.settings.methodOverride || planned.route.hasChecks) confirmFirst(options);
      options.schema = hasSwagger || Object.keys(schema).length > 0 ? schema : undefined;
      if (detour) options.url = registration.prefix + detour + url;

      // Documentation plugins keep this object, and read it later. Fastify has taken what it enforces by then.
      restore = () => {
        options.url = shownUrl;
        const show = (): void => void Object.assign(options, { schema: shownSchema });
        // Fastify peeks at it while it gets ready, which would convert the schemas even with nobody to read them.
        if (hasSwagger) show();
        else this.#onReady(show);
      };
    });
    restore();
  }

  #onReady(task: () => void): void {
    if (!this.#whenReady) {
      const tasks: (() => void)[] = [];
      this.#whenReady = tasks;
      this.#context.addHook("onReady", async () => {
        for (const each of tasks.splice(0)) each();
      });
    }
    this.#whenReady.push(task);
  }

  #add(route: FastifyRoute, options: RouteOptions, finish: (options: RouteOptions) => void): void {
    [this.#adding] = Object.values(options.constraints ?? {});
    this.#finish = (final: Options & RouteOptions) => {
      const { bodyLimit } = final;
      const { handlerTimeout } = this.#context.initialConfig as Pick<Options, "handlerTimeout">;
      route.hasTimeout = Boolean(final.handlerTimeout || handlerTimeout);
      if (bodyLimit !== undefined && bodyLimit !== this.#bodyLimit) {
        route.hasOwnBodyLimit = true;
        route.settings = { ...route.settings, bodyLimit };
      }
      finish(final);
    };
    this.#context.route(options);
  }

  #optionsOf(route: FastifyRoute, own: Fields | undefined): Options {
    const options: Record<string, unknown> = {
      ...(this.#bodyLimit !== undefined && { bodyLimit: this.#bodyLimit }),
      // @fastify/compress reads this option, and would otherwise drain the body that a mounted app needs.
      ...(route.keepsBodyUnread && { decompress: false }),
      ...own,
      ...loggerOptions(this.#context, (own as RouteShorthandOptions | undefined)?.childLoggerFactory),
      constraints: this.#router.constraintsOf(route),
      // A HEAD request is sent to the route for GET, so that the two share their plugins' state.
      exposeHeadRoute: false,
      handler: turnout,
    };
    if (own) {
      // Plugins add to these, and the routes of a scope share them.
      for (const hook of FASTIFY_HOOKS) if (own[hook]) options[hook] = [...(own[hook] as unknown[])];
      if (own.config) options.config = { ...own.config };
      route.hasOwnBodyLimit = own.bodyLimit !== undefined;
    }
    return options as unknown as Options;
  }
}

function confirmFirst(options: RouteOptions): void {
  options.onRequest = [confirmRoute, ...toList(options.onRequest ?? [])] as RouteOptions["onRequest"];
}

/** Whether an `onRoute` hook has changed which requests lead to the route. */
function isMoved({ url, method, constraints = {} }: RouteOptions, { exposed }: FastifyRoute): boolean {
  return (
    url !== exposed?.url || `${method}` !== `${exposed.methods}` || Object.keys(constraints).length !== OWN_CONSTRAINTS
  );
}

/** Whether an `onRoute` hook has given the route a hook, a config or the like, or has wrapped its handler. */
function isChanged(options: object, given: Fields): boolean {
  return Object.keys(options).some(
    (key) => !FILLED_IN.has(key) && key !== "schema" && Reflect.get(options, key) !== given[key],
  );
}
