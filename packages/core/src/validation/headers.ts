import type { StandardSchemaV1 } from "@standard-schema/spec";
import { andThen } from "../support/promises.js";
import { type Fields, isObjectLike, own } from "../support/values.js";
import { alternativesOf } from "./fit.js";
import { textValidatorOf } from "./input.js";
import { outlineOf } from "./outline.js";
import { fieldsOf, type PartValidator } from "./parts.js";

/**
 * Hosts give header names in lower case, and a schema may spell them in any case. The result has all the request's
 * headers, with those that the schema parsed under both spellings.
 */
export function headersValidator(schema: StandardSchemaV1): PartValidator {
  const { validate } = textValidatorOf(schema);
  const { fields, isOpen } = fieldsOf(schema);
  const isOpaque = outlineOf(schema).kind === "any";
  const named = fields.map(({ name, outline }) => ({
    name,
    header: name.toLowerCase(),
    isList: alternativesOf(outline).every(({ kind }) => kind === "list"),
  }));

  function inputFrom(headers: Fields): Fields {
    const input: Record<string, unknown> = isOpen ? { ...headers } : {};
    for (const { header } of isOpen ? named : []) delete input[header];
    for (const { name, header, isList } of named) {
      const value = own(headers, header);
      if (value === undefined) continue;
      // HTTP writes a list with commas, and joins repeated headers that way too.
      input[name] = isList && typeof value === "string" && value ? value.split(",").map((item) => item.trim()) : value;
    }
    return input;
  }

  /** A schema whose fields cannot be read beforehand shows its spellings by the keys that it looks up. */
  function learningNames(input: Fields): Fields {
    const learn = (name: string | symbol): typeof name => {
      // A method such as `hasOwnProperty` is no header, and a client must not be able to replace it with one.
      const isSpelling = typeof name === "string" && name !== name.toLowerCase() && !(name in Object.prototype);
      if (isSpelling && !named.some((each) => each.name === name))
        named.push({ name, header: name.toLowerCase(), isList: false });
      return name;
    };
    return new Proxy(input, {
      get: (target, name) => Reflect.get(target, learn(name)),
      has: (target, name) => Reflect.has(target, learn(name)),
      getOwnPropertyDescriptor: (target, name) => Reflect.getOwnPropertyDescriptor(target, learn(name)),
    });
  }

  function merge(headers: Fields, parsed: unknown): Fields {
    const merged: Record<string, unknown> = { ...headers, ...(parsed as object) };
    for (const { name, header } of isObjectLike(parsed) ? named : []) {
      if (name in (parsed as object)) merged[header] = merged[name];
      else if (merged[header] === "") delete merged[header];
    }
    return merged;
  }

  function check(headers: Fields): ReturnType<PartValidator> {
    const known = named.length;
    const input = inputFrom(headers);
    return andThen(validate(isOpaque ? learningNames(input) : input), (result) => {
      if (named.length > known) return check(headers);
      return result.issues ? result : { value: merge(headers, result.value) };
    });
  }

  return ({ headers }) => check(headers);
}
