import type { BrowserPlan } from "../helpers/browser.js";

/** What the body of an answer has to be. `any` goes by the Content-Type. */
export type AnswerKind = "json" | "text" | "file" | "empty" | "any";

/** What the client knows of one verb of one route. `turnout client` prints it as a literal. */
export interface Endpoint {
  readonly plan: BrowserPlan;
  /** The declared successes, by status or under `"2XX"`. Without it, any success will do. */
  readonly successes?: Readonly<Record<string, AnswerKind>> | undefined;
  /** The query's fields, such as `filter[year]`, whose schema reads a blank as `null` or as an empty list. */
  readonly blankFields?: readonly string[] | undefined;
  /** The lists of files in an upload, such as `rows[][photos]`, whose schema reads one blank item as an empty list. */
  readonly blankParts?: readonly string[] | undefined;
  /** The fields of an upload whose schema takes a part of JSON as their value. */
  readonly jsonParts?: readonly string[] | undefined;
  /** Those of them whose schema could not tell `true` from `"true"`, so that only a string may go as text. */
  readonly exactParts?: readonly string[] | undefined;
  /** Fastify's own parser reads the query, so a list is written `a=1&a=2`, with no brackets. */
  readonly repeatsKeys?: boolean | undefined;
}
