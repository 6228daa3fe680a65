// The `schema` that @fastify/swagger and its like read from a route. Fastify itself must not enforce it, since
// turnout has validated the request and shaped the answer by its own rules.
import {
  type Contract,
  contractOf,
  type Fields,
  isPlainObject,
  mayNotFind,
  mergeOpenApi,
  type OpenApiOptions,
} from "#core";
import type { createSchemaDescriber, StandaloneSchemas } from "#tools/schemas";
import type { Registration } from "../routing/registration.js";
import type { PlannedRoute } from "./plan-routes.js";

type Describe = ReturnType<typeof createSchemaDescriber>;

type Part = "params" | "querystring" | "headers" | "body" | "consumes" | "response";
type Parts = Record<Part, object | undefined>;

const BODYLESS = ["GET", "HEAD", "TRACE"];

/** Describes the routes of one registration. */
export class ApiDocs {
  readonly #describe: Describe;
  readonly #invalidInput: Contract["invalidInput"] | undefined;
  readonly #prefixParams: readonly string[];
  /** The JSON Schemas that were converted from turnout's, as opposed to given by the user or a plugin. */
  readonly #generated = new WeakSet<object>();
  readonly #operations = new Set<string>();
  readonly #operationIds = new Set<string>();

  constructor(describe: Describe, { prefix, settings }: Registration) {
    this.#invalidInput = settings.invalidInput;
    this.#describe = describe;
    this.#prefixParams = prefix.match(/(?<=(?<!:):)\w+/g) ?? [];
  }

  /** A route's `schema` option. Its parts are getters, since converting to JSON Schema is slow. `fastify.schema` wins. */
  schemaOf(planned: PlannedRoute): Fields {
    const { route, mounts, methods, path, options } = planned;
    const own = contractOf(route, mounts);
    const contract = { ...own, invalidInput: this.#invalidInput ?? own.invalidInput };
    const schema = Object.assign(this.#annotationsOf(planned), options?.schema);
    const parts: Part[] = [];
    if (this.#prefixParams.length > 0 || path.length > 1) parts.push("params");
    if (route.schema?.query && !("query" in schema)) parts.push("querystring");
    if (route.schema?.headers) parts.push("headers");
    if (route.schema?.body && !methods.some((method) => BODYLESS.includes(method))) parts.push("body", "consumes");
    if (route.schema || contract.responses || mayNotFind(contract)) parts.push("response");
    // Statuses that `fastify.schema` leaves out, such as a scope's errors, stand beside those that it has.
    if (parts.includes("response") && isPlainObject(schema.response)) {
      const generated = Object.entries(this.#convert(planned, contract).response ?? {});
      const others = generated.filter(([key]) => !(key in contract.fastifyResponses));
      schema.response = { ...Object.fromEntries(others), ...schema.response };
    }
    let converted: Parts | undefined;
    for (const part of parts.filter((each) => !(each in schema))) {
      Object.defineProperty(schema, part, {
        enumerable: true,
        configurable: true,
        get: () => {
          converted ??= this.#convert(planned, contract);
          return converted[part];
        },
        set: (value) => Object.defineProperty(schema, part, { value, writable: true }),
      });
    }
    return schema;
  }

  /** What is left of `schema` for Fastify to enforce: all that the user or a plugin has put there. */
  withoutGenerated(schema: object = {}): Fields {
    const own: Record<string, unknown> = {};
    for (const key of Object.keys(schema)) {
      const value = Object.getOwnPropertyDescriptor(schema, key)?.value;
      if (value === undefined || this.#generated.has(value)) continue;
      own[key] = key === "response" && isPlainObject(value) ? this.withoutGenerated(value) : value;
    }
    return own;
  }

  #convert(planned: PlannedRoute, contract: Contract): Parts {
    const described = this.#describe(planned.route, planned.mounts, contract);
    const { params, query, headers, body } = described;
    const parts = {
      params: this.#params(planned, params),
      querystring: query,
      headers,
      body: body?.schema,
      consumes: body && [body.mediaType],
      response: this.#responses(described),
    };
    for (const part of Object.values(parts)) if (part) this.#mark(part);
    return parts;
  }

  /** The summary, tags and the like, from the `openapi` option. */
  #annotationsOf({ route, mounts, methods, url }: PlannedRoute): Record<string, unknown> {
    const given = [...mounts, route].reduce<OpenApiOptions | undefined>(
      (outer, { openapi }) => mergeOpenApi(outer, openapi),
      undefined,
    );
    // The controller is no default tag here, since swagger's `hideUntagged` must find the route untagged.
    const annotations: Record<string, unknown> = { ...given };
    // A document has one operation for a method and path, and the first route is the one that gets the requests.
    const operations = methods.map((method) => `${method} ${url}`);
    const isRepeated = operations.every((operation) => this.#operations.has(operation));
    if (isRepeated || (route.target.kind === "app" && !route.openapi)) annotations.hide = true;
    if (annotations.hide) return annotations;
    for (const operation of operations) this.#operations.add(operation);

    // A resource's update is two routes, PATCH and PUT, and an operationId must be unique.
    const id = given?.operationId;
    if (id !== undefined && this.#operationIds.has(id)) annotations.operationId = `${id}_${methods[0]?.toLowerCase()}`;
    if (id !== undefined) this.#operationIds.add(id);
    return annotations;
  }

  #params({ path }: PlannedRoute, all: StandaloneSchemas["params"]): object {
    const known = (all?.properties ?? {}) as Fields;
    const properties: Record<string, unknown> = {};
    for (const name of this.#prefixParams) properties[name] = { type: "string" };
    for (const piece of path)
      if (typeof piece !== "string")
        properties[piece.isGlob ? "*" : piece.name] = known[piece.name] ?? { type: "string" };
    return { type: "object", properties, required: Object.keys(properties) };
  }

  #responses({ responses, describesSuccess }: StandaloneSchemas): object {
    const entries = Object.entries(responses).map(([status, byType]) => {
      const types = Object.entries(byType);
      const content = Object.fromEntries(types.map(([type, schema]) => [type, { schema }]));
      const isPlainJson = types.length === 1 && "application/json" in byType;
      // OpenAPI 3 reads `content`, and Swagger 2 the schema beside it.
      return [status, this.#mark(types[0] ? { ...types[0][1], ...(!isPlainJson && { content }) } : { type: "null" })];
    });
    return Object.fromEntries(describesSuccess ? entries : [[200, this.#mark({})], ...entries]);
  }

  #mark(part: object): object {
    this.#generated.add(part);
    return part;
  }
}
