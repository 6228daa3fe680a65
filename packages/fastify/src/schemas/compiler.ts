// Runs the JSON Schemas of `schema` through the app's validator and serializer, for core to call after `use`.
import type { FastifyInstance, RouteOptions } from "fastify";
import {
  type JsonSchema,
  type JsonSchemaCompiler,
  memoize,
  type PartValidator,
  type RequestPart,
  type Validate,
} from "#core";
import { partValidator } from "./request.js";
import { responseFilter } from "./response.js";
import { FASTIFY_PARTS, validatorFrom } from "./validator.js";

/** The compilers that a route has of its own, in place of the app's. */
export type OwnCompilers = Pick<RouteOptions, "validatorCompiler" | "serializerCompiler">;

/** The route that a compiler is told of: the first that has the schema. */
export interface SchemaOwner {
  readonly method: string;
  readonly url: string;
}

const NO_OWNER: SchemaOwner = { method: "", url: "" };

/** Compiles each schema once for each part or status, however many routes share it. */
export class SchemaCompiler implements JsonSchemaCompiler {
  readonly #context: FastifyInstance;
  readonly #own: OwnCompilers;
  readonly #validators = memoize((_: JsonSchema) => new Map<RequestPart, PartValidator>());
  readonly #filters = memoize((_: JsonSchema) => new Map<string, Validate>());

  /** `context` must be ready, with its compilers built. */
  constructor(context: FastifyInstance, own: OwnCompilers = {}) {
    this.#context = context;
    this.#own = own;
  }

  request(schema: JsonSchema, part: RequestPart, owner = NO_OWNER): PartValidator {
    let validator = this.#validators(schema).get(part);
    if (!validator) {
      const compile = this.#own.validatorCompiler ?? this.#context.validatorCompiler ?? refuseMissingCompiler();
      const validate = validatorFrom(compile({ schema, ...owner, httpPart: FASTIFY_PARTS[part] }), part);
      validator = partValidator(part, schema, this.#context.getSchemas() as Record<string, object>, validate);
      this.#validators(schema).set(part, validator);
    }
    return validator;
  }

  response(schema: JsonSchema, statusKey: string, owner = NO_OWNER): Validate {
    let filter = this.#filters(schema).get(statusKey);
    if (!filter) {
      const compile = this.#own.serializerCompiler ?? this.#context.serializerCompiler ?? refuseMissingCompiler();
      filter = responseFilter(compile({ schema, ...owner, httpStatus: statusKey.toLowerCase() }));
      this.#filters(schema).set(statusKey, filter);
    }
    return filter;
  }
}

function refuseMissingCompiler(): never {
  throw new Error(
    "Fastify has built no schema compiler for turnout's routes. Update turnout, or use an earlier Fastify 5",
  );
}
