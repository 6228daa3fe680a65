// The `schema` that @fastify/swagger and its like read from a route. Fastify itself must not enforce it, since
// turnout has validated the request and shaped the answer by its own rules.
import { type Fields, isPlainObject, mergeOpenApi, type OpenApiOptions } from "#core";
import type { createSchemaDescriber, StandaloneSchemas } from "../../tools/dist/openapi/standalone.js";
import type { PlannedRoute } from "./expose.js";

type Describe = ReturnType<typeof createSchemaDescriber>;

const BODYLESS = ["GET", "HEAD", "TRACE"];

/** Describes the routes of one registration. */
export class ApiDocs {
  readonly #describe: Describe;
  readonly #prefixParams: readonly string[];
  /** The parts that come from turnout's schemas. */
  readonly #generated = new WeakSet<object>();
  readonly #operations = new Set<string>();
  readonly #operationIds = new Set<string>();

  constructor(describe: Describe, prefix: string) {
    this.#describe = describe;
    this.#prefixParams = prefix.match(/(?<=(?<!:):)\w+/g) ?? [];
  }

  /** Converting a schema is slow, so those parts are getters. A `schema` in the `fastify` option wins. */
  schemaOf(planned: PlannedRoute): Fields {
    const { route, mounts, methods, spelling, options } = planned;
    const schema = this.#annotationsOf(planned);
    let described: StandaloneSchemas | undefined;
    const define = (key: string, build: (described: StandaloneSchemas) => object | undefined): void => {
      let value: object | undefined;
      const get = (): object | undefined => {
        described ??= this.#describe(route, mounts);
        value ??= build(described);
        return value && this.#mark(value);
      };
      const set = (own: unknown): void => void Object.defineProperty(schema, key, { value: own, writable: true });
      if (!(key in schema)) Object.defineProperty(schema, key, { get, set, enumerable: true, configurable: true });
    };

    Object.assign(schema, options?.schema);
    if (this.#prefixParams.length > 0 || spelling.length > 1)
      define("params", ({ params }) => this.#params(planned, params));
    if (route.schema?.query && !("query" in schema)) define("querystring", ({ query }) => query);
    if (route.schema?.headers) define("headers", ({ headers }) => headers);
    if (route.schema?.body && !methods.some((method) => BODYLESS.includes(method))) {
      define("body", ({ body }) => body?.schema);
      define("consumes", ({ body }) => body && [body.mediaType]);
    }
    if (route.schema) define("response", ({ responses }) => this.#responses(responses));
    return schema;
  }

  /** What is left of `schema` for Fastify to enforce: all that the user or a plugin has put there. */
  withoutGenerated(schema: unknown): Fields {
    const isOwn = ([, value]: [string, unknown]): boolean =>
      value !== undefined && !this.#generated.has(value as object);
    const values = Object.entries(Object.getOwnPropertyDescriptors(schema ?? {})).map(
      ([key, { value }]): [string, unknown] => [key, value],
    );
    const own = Object.fromEntries(values.filter(isOwn));
    if (isPlainObject(own.response)) own.response = Object.fromEntries(Object.entries(own.response).filter(isOwn));
    return own;
  }

  #annotationsOf({ route, mounts, methods, url }: PlannedRoute): Record<string, unknown> {
    const given = [...mounts, route].reduce<OpenApiOptions | undefined>(
      (outer, { openapi }) => mergeOpenApi(outer, openapi),
      undefined,
    );
    const { controller } = route.defaults;
    const annotations: Record<string, unknown> = {
      ...(typeof controller === "string" && { tags: [controller] }),
      ...given,
    };
    // A document has one operation for a method and path, and the first route is the one that gets the requests.
    const operations = methods.map((method) => `${method} ${url}`);
    const isRepeated = operations.every((operation) => this.#operations.has(operation));
    if (isRepeated || (route.target.kind === "app" && !route.openapi)) annotations.hide = true;
    if (annotations.hide) return annotations;
    for (const operation of operations) this.#operations.add(operation);

    // A resource's update is two routes.
    const id = given?.operationId;
    if (id !== undefined && this.#operationIds.has(id)) annotations.operationId = `${id}_${methods[0]?.toLowerCase()}`;
    if (id !== undefined) this.#operationIds.add(id);
    return annotations;
  }

  #params({ spelling }: PlannedRoute, all: StandaloneSchemas["params"]): object {
    const known = (all?.properties ?? {}) as Fields;
    const properties: Record<string, unknown> = {};
    for (const name of this.#prefixParams) properties[name] = { type: "string" };
    for (const piece of spelling)
      if (typeof piece !== "string")
        properties[piece.isGlob ? "*" : piece.name] = known[piece.name] ?? { type: "string" };
    return { type: "object", properties, required: Object.keys(properties) };
  }

  #responses(responses: StandaloneSchemas["responses"]): object {
    const entries = Object.entries(responses).map(([status, byType]) => {
      const types = Object.entries(byType);
      const content = Object.fromEntries(types.map(([type, schema]) => [type, { schema }]));
      const isPlainJson = types.length === 1 && "application/json" in byType;
      // OpenAPI 3 reads `content`, and Swagger 2 the schema beside it.
      return [status, this.#mark(types[0] ? { ...types[0][1], ...(!isPlainJson && { content }) } : { type: "null" })];
    });
    const hasSuccess = Object.keys(responses).some((status) => /^[23d]/.test(status));
    return Object.fromEntries(hasSuccess ? entries : [[200, this.#mark({})], ...entries]);
  }

  #mark(part: object): object {
    this.#generated.add(part);
    return part;
  }
}
