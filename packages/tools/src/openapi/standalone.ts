// Adapters import this file, so it loads nothing of Node and nothing else of the tools.
import type { Contract, Route } from "#core";
import { capturesOf } from "#core/tooling";
import type { JsonField, JsonSchema } from "../json-schema.js";
import type { SharedSchemas } from "./bundle.js";
import { Components } from "./components.js";
import { type Content, type RouteSchemas, schemasOfRoute } from "./route-schemas.js";

export { resolveRef } from "../json-schema.js";
export { asStandardSchema, bundle, type SharedSchemas } from "./bundle.js";

/** The JSON Schemas of one route, without any `$ref`. A part that the route does not describe is `undefined`. */
export interface StandaloneSchemas {
  /** These three are object schemas. `params` has every param and glob, the optional ones and `format` too. */
  readonly params: JsonSchema | undefined;
  readonly query: JsonSchema | undefined;
  readonly headers: JsonSchema | undefined;
  readonly body: RouteSchemas["body"];
  /** By status, then by media type. */
  readonly responses: Record<string, Content>;
  readonly describesSuccess: boolean;
}

/** `mounts` go outermost first. */
type Describe = (route: Route, mounts: readonly Route[], contract: Contract) => StandaloneSchemas;

/** Gives a function that converts each schema once, however many routes share it. */
export function createSchemaDescriber(readShared: () => SharedSchemas): Describe {
  let current: { readonly sharedCount: number; readonly describe: Describe } | undefined;
  return (route, mounts, contract) => {
    // An app may add shared schemas after its routes.
    const shared = readShared();
    const sharedCount = Object.keys(shared).length;
    if (current?.sharedCount !== sharedCount)
      current = { sharedCount, describe: describerWith(new Components(shared)) };
    return current.describe(route, mounts, contract);
  };
}

function describerWith(components: Components): Describe {
  const asObject = (fields: readonly JsonField[]): JsonSchema | undefined => {
    if (fields.length === 0) return undefined;
    const required = [...new Set(fields.filter((field) => field.required).map(({ name }) => name))];
    const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, components.inline(schema)]));
    return { type: "object", properties, ...(required.length > 0 && { required }) };
  };

  return (route, mounts, contract) => {
    const owners = [...mounts.filter(({ ending }) => ending === "segment"), route];
    const captures = owners.flatMap((owner) => capturesOf(owner.parts).map(({ name }) => ({ name, owner })));
    const { params, query, headers, body, responses, describesSuccess } = schemasOfRoute(
      contract,
      captures,
      components,
      () => {},
    );
    for (const content of Object.values(responses))
      for (const [mediaType, schema] of Object.entries(content)) content[mediaType] = components.inline(schema);
    return {
      params: asObject(params),
      query: asObject(query),
      headers: asObject(headers),
      body: body && { ...body, schema: components.inline(body.schema) },
      responses,
      describesSuccess,
    };
  };
}
