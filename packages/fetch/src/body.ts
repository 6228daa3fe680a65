import {
  type BodyRules,
  bodyToKeep,
  checkBodyHeaders,
  collectBytes,
  type HttpError,
  incompleteBody,
  iterate,
  parseBody,
  type RequestHeaders,
  usageError,
} from "#core";
import { inflate } from "./inflate.js";

/** Reads and parses a body, and hands its bytes to `keep`, since a Request can be read only once. */
export async function readBody(
  request: Request,
  headers: RequestHeaders,
  rules: BodyRules,
  keep: (bytes: Uint8Array | Blob) => void,
): Promise<unknown> {
  checkBodyHeaders(headers, rules);
  if (request.bodyUsed) throw bodyIsGone("c.body()");
  if (!request.body) return undefined;
  const bytes = await collectBytes(
    iterate(request.body),
    rules.limit,
    incompleteBody,
    Number(headers["content-length"]),
  );
  try {
    return parseBody(bytes, headers, rules, inflate);
  } finally {
    keep(bodyToKeep(bytes));
  }
}

export function bodyIsGone(reader: string): HttpError {
  return usageError(
    "body_consumed",
    `${reader} cannot read the request body, because other code has already read the Request. Let that code read a clone().`,
  );
}
