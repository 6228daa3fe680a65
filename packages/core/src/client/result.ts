import type { AnswerKind, Endpoint } from "./endpoint.js";

export interface Result {
  readonly ok: boolean;
  readonly status: number;
  readonly data: unknown;
  readonly response: Response;
}

/**
 * The types promise the declared `data` wherever `ok` is true or `status` is a declared success. So an undeclared
 * success is not `ok`, and one that should be JSON and is not, such as a login page, has the status 0.
 */
export async function readResult(response: Response, { successes }: Endpoint): Promise<Result> {
  const { status } = response;
  const declared = successes ? (successes[status] ?? (status === 204 ? undefined : successes["2XX"])) : "any";
  const wanted = response.ok ? declared : undefined;
  const [kind, data] = await readBody(response, wanted);
  const fits = wanted !== "json" || kind === wanted;
  return { ok: fits && !!wanted, status: fits ? status : 0, data, response };
}

async function readBody(response: Response, wanted: AnswerKind | undefined): Promise<[AnswerKind, unknown]> {
  const type = response.headers.get("content-type") ?? "";
  // An event stream never ends, so the caller reads it.
  if (/^text\/event-stream/i.test(type)) return ["any", response.body];
  const blob = await response.blob();
  if (wanted === "file") return [wanted, blob];
  const isText = wanted === "text" || /^text\//i.test(type);
  if (wanted === "empty" || !(blob.size || isText)) return ["empty", undefined];
  const isJson = /^[^;]*[/+]json\s*(;|$)/i.test(type);
  if (!isJson && !isText) return ["file", blob];

  const text = await blob.text();
  try {
    if (isJson) return ["json", JSON.parse(text)];
  } catch {
    // JSON that is broken or cut off is given as its text.
  }
  return ["text", text];
}
