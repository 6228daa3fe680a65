import type { FastifyInstance, RouteOptions, RouteShorthandOptions } from "fastify";
import { FASTIFY_HOOKS, FASTIFY_SCHEMA_PARTS, type Fields, toList } from "#core";
import { confirmRoute, turnout } from "../handler.js";
import { loggerOptions } from "../routing/prepare-request.js";
import type { FastifyRoute } from "../routing/registration.js";
import { AppRouter } from "../routing/router.js";
import type { ApiDocs } from "./api-docs.js";
import type { PlannedRoute } from "./plan-routes.js";

type Options = Omit<RouteOptions, "method" | "url"> & { handlerTimeout?: number };

/**
 * The options that Fastify itself fills in before the `onRoute` hooks run. One that is missing here only makes routes
 * count as custom, which is slower and safe.
 */
const FILLED_IN = new Set(
  "url path routePath prefix logLevel logSerializers attachValidation isGeneratedHeadRoute".split(" "),
);

/** Adds the plugin's routes to one Fastify context. */
export class RouteAdder {
  readonly #context: FastifyInstance;
  readonly #router: AppRouter;
  readonly #bodyLimit: number | undefined;
  readonly #whenReady: (() => void)[] = [];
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
      // Another plugin's `onRoute` hook may add routes meanwhile, so the constraint tells which one is turnout's.
      if (Object.values(options.constraints ?? {}).includes(this.#adding)) this.#finish?.(options);
    });
    context.addHook("onReady", async () => {
      for (const task of this.#whenReady.splice(0)) task();
    });
  }

  /** Adds `/*` for the verbs in `method`. Under a prefix it also adds the bare prefix, which `/*` does not match. */
  addWildcard(route: FastifyRoute, isBesideExposed: boolean, method: string[], schema?: object): void {
    for (const url of route.registration.prefix === "" ? ["/*"] : ["/*", ""]) {
      const given = { ...this.#optionsOf(route, undefined), url, method, schema: { hide: true, ...schema } as object };
      this.#add(route, given, (options) => {
        // Otherwise a plugin's hook, such as a rate limit, would run here and again after a reroute.
        if (isBesideExposed && isChanged(options, given)) prependConfirmHook(options);
      });
    }
  }

  /** Plugins are shown the route's whole `schema` and its plain URL. Fastify gets only the schemas that it must enforce. */
  addExposed(planned: PlannedRoute, docs: ApiDocs): void {
    const { fastifyRoute: route, methods, url, overflowPrefix } = planned;
    const { registration } = route;
    const method = methods.length === 1 ? (methods[0] as string) : [...methods];
    const given = { ...this.#optionsOf(route, planned.options), url, method, schema: docs.schemaOf(planned) };
    const hasSwagger = this.#context.hasDecorator("swagger");
    let restore = (): void => {};

    this.#add(route, given, (options) => {
      const { url: shownUrl, schema: shownSchema } = options;
      const schema = docs.withoutGenerated(shownSchema);
      route.isCustom =
        planned.options !== undefined ||
        isChanged(options, given) ||
        FASTIFY_SCHEMA_PARTS.some((part) => part in schema);
      // Unlike Fastify's `bodyLimit`, `limits.body` refuses a body only after the guards, as on the other hosts.
      if (planned.hasLimit) route.hasOwnBodyLimit = false;
      route.hasBodySchema = "body" in schema && schema.body !== undefined;
      registration.hasCustomRoutes ||= route.isCustom;
      if (route.isCustom || registration.settings.methodOverride || planned.route.hasChecks)
        prependConfirmHook(options);
      options.schema = hasSwagger || Object.keys(schema).length > 0 ? schema : undefined;
      if (overflowPrefix) options.url = registration.prefix + overflowPrefix + url;

      // Documentation plugins keep `options` and read it later, so it is put back once Fastify has added the route.
      restore = () => {
        options.url = shownUrl;
        const show = (): void => void Object.assign(options, { schema: shownSchema });
        // Fastify reads `schema` while it gets ready, which runs the slow getters. Without swagger, wait until after.
        if (hasSwagger) show();
        else this.#whenReady.push(show);
      };
    });
    restore();
  }

  /** Adds a route. `finish` gets its options as the app's `onRoute` hooks have left them, and may change them. */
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
      const { validatorCompiler, serializerCompiler } = final;
      if (validatorCompiler || serializerCompiler) route.ownCompilers = { validatorCompiler, serializerCompiler };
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
      // Copies, because plugins push to these, and the routes of a scope share the originals.
      for (const hook of FASTIFY_HOOKS) if (own[hook]) options[hook] = [...(own[hook] as unknown[])];
      if (own.config) options.config = { ...own.config };
      route.hasOwnBodyLimit = own.bodyLimit !== undefined;
    }
    return options as unknown as Options;
  }
}

function prependConfirmHook(options: RouteOptions): void {
  options.onRequest = [confirmRoute, ...toList(options.onRequest ?? [])] as RouteOptions["onRequest"];
}

/** Whether an `onRoute` hook has given the route a hook, a config or the like, or has wrapped its handler. */
function isChanged(options: object, given: Fields): boolean {
  return Object.keys(options).some(
    (key) => !FILLED_IN.has(key) && key !== "schema" && Reflect.get(options, key) !== given[key],
  );
}
