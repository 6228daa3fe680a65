import { type JsonSchema, mapSubschemas } from "../json-schema.js";
import { COMMON_TYPES } from "../links/print-types.js";
import { PROBLEM } from "../openapi/route-schemas.js";
import { createTypePrinter } from "../types/schema-type.js";

/** turnout sends every field of the problem, except `errorCount`. */
function withRequired(schema: JsonSchema): JsonSchema {
  const required = Object.keys(schema.properties ?? {}).filter((name) => name !== "errorCount");
  return { ...mapSubschemas(schema, withRequired), required };
}

/** The types that every client has. They name only globals that the DOM's types and Node's both declare. */
export const commonTypes = (): string => `export interface ClientOptions {
  /** Goes before every path. By default the page's origin. */
  baseUrl?: string | URL | undefined;
  /** Sent with every call. A function runs for each call. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Sends the request in place of the global fetch. The handler from turnout/fetch fits. */
  fetch?: ((request: Request) => Response | Promise<Response>) | undefined;
  /** Further options for every request, such as \`credentials\`. */
  init?: Init | undefined;
}

/** The body of the 400 for a request that does not fit its schemas. */
export type ValidationProblem = ${createTypePrinter().typeOf(withRequired(PROBLEM), "output")};

interface Answer<Ok, Code, Data> {
  /** Whether this is a success, with the data that the route declares. */
  readonly ok: Ok;
  /** The response's status, or 0 for a success that is not the JSON that the route declares. */
  readonly status: Code;
  readonly data: Data;
  /** Its body has been read, unless it is an event stream. */
  readonly response: Response;
}

interface CallOptions {
  signal?: AbortSignal | undefined;
  /** Further options for this request, such as \`redirect\`. */
  init?: Init | undefined;
}

type Init = Omit<RequestInit, "method" | "headers" | "body">;
type HeaderValues = Headers | Record<string, string | number | boolean | readonly string[] | null | undefined>;
type Query<Fields> = {} extends Fields ? { query?: Fields | undefined } : { query: Fields };
type Last<Options> = {} extends Options ? [options?: Options] : [options: Options];
type Value = ${COMMON_TYPES.Value};
type Arrived<Sent> = Sent extends Date | bigint ? string : Sent extends Blob ? Blob : Sent extends object ? { [Key in keyof Sent]: Arrived<Sent[Key]> } : Sent;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends \`\${infer Code extends number}\` ? Code : never;
type Statuses<First extends Digit> = ToNumber<\`\${First}\${Digit}\${Digit}\`>;
// Every status is listed, since \`status: number\` would keep \`result.status === 200\` from narrowing.
type Status = 0 | Statuses<2 | 3 | 4 | 5>;`;
