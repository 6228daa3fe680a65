// Chooses what a JSON Schema sees of each part of a request, and what the handler gets back.
import {
  andThen,
  bodyValidator,
  type Fields,
  isPlainObject,
  type JsonSchema,
  type PartValidator,
  type RequestPart,
  toList,
  type Validate,
} from "#core";
import { asStandardSchema, bundle, resolveRef, type SharedSchemas } from "#tools/schemas";

/** The keywords whose schemas describe the same object as the one that holds them. */
const IN_PLACE = ["allOf", "anyOf", "oneOf", "if", "then", "else", "not"];
const ROUTING_PARAMS = ["controller", "action", "format"];

export function partValidator(
  part: RequestPart,
  schema: JsonSchema,
  shared: SharedSchemas,
  validate: Validate,
): PartValidator {
  if (part === "query") return ({ query }) => validate(query);
  const bundled = bundle(schema, shared, "input");
  // A form is first read by the schema's types, as for any schema: Ajv knows nothing of ticked boxes or blank inputs.
  if (part === "body") return bodyValidator(asStandardSchema(() => bundled, validate));
  return (part === "params" ? paramsValidator : headersValidator)(keysOf(bundled), validate);
}

interface Keys {
  readonly names: readonly string[];
  /** Whether the schema also has rules for keys that it does not name. */
  readonly isOpen: boolean;
}

/** Leaves out the params that the schema does not name, so that a strict one can pass. They stay in `c.params`. */
function paramsValidator({ names, isOpen }: Keys, validate: Validate): PartValidator {
  const isShown = (name: string): boolean => names.includes(name) || (isOpen && !ROUTING_PARAMS.includes(name));
  return ({ params }) => validate(Object.fromEntries(Object.entries(params).filter(([name]) => isShown(name))));
}

/** The schema may spell a name in any case. The result has all the headers, with those that it names in both spellings. */
function headersValidator({ names, isOpen }: Keys, validate: Validate): PartValidator {
  return ({ headers }) => {
    const input: Record<string, unknown> = isOpen ? { ...headers } : {};
    for (const name of names) delete input[name.toLowerCase()];
    for (const name of names) if (Object.hasOwn(headers, name.toLowerCase())) input[name] = headers[name.toLowerCase()];
    return andThen(validate(input), (result) => {
      if (result.issues) return result;
      const parsed = result.value as Fields;
      const merged: Record<string, unknown> = { ...headers, ...parsed };
      for (const name of names) if (Object.hasOwn(parsed, name)) merged[name.toLowerCase()] = parsed[name];
      return { value: merged };
    });
  };
}

function keysOf(bundled: JsonSchema): Keys {
  const names = new Set<string>();
  let isOpen = false;
  const schemas = new Set<JsonSchema>([bundled]);
  for (const schema of schemas) {
    const { properties = {}, required = [], dependencies = {}, dependentRequired = {} } = schema;
    const dependent = Object.entries({ ...(dependencies as Fields), ...(dependentRequired as Fields) }).flat(2);
    for (const name of [...Object.keys(properties as Fields), ...toList(required), ...dependent])
      if (typeof name === "string") names.add(name);
    isOpen ||= [schema.additionalProperties, schema.patternProperties, schema.propertyNames].some(isPlainObject);
    const inner = [resolveRef(schema, bundled), ...IN_PLACE.flatMap((keyword) => schema[keyword]), ...dependent];
    for (const each of inner) if (isPlainObject(each)) schemas.add(each);
  }
  return { names: [...names], isOpen: isOpen || names.size === 0 };
}
