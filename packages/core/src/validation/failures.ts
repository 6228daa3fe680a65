import { isOverflow, MAX_ISSUES } from "../schemas/issues.js";
import type { FieldError } from "../support/errors.js";
import type { RequestPart } from "../support/schema.js";
import { issuePath } from "./issue-paths.js";
import type { DetailedIssue } from "./json-schema-compiler.js";

// A field's name and a message may both quote the input, which can be as long as the body.
const MAX_FIELD_LENGTH = 200;
const MAX_MESSAGE_LENGTH = 500;

/** The first errors of a request or a response, and the number of them all. Its size is bounded. */
export class Failures {
  readonly errors: FieldError[] = [];
  count = 0;
  /** Those of the first issue that has any. */
  details: DetailedIssue["details"];
  /** Checking stopped early, so `count` is a lower bound. */
  #incomplete = false;

  add(part: RequestPart, issues: readonly DetailedIssue[]): this {
    for (const issue of issues) {
      if (isOverflow(issue)) {
        this.count += issue.omittedIssues;
        this.#incomplete ||= issue.incomplete;
        continue;
      }
      this.count++;
      this.details ??= issue.details;
      if (this.errors.length >= MAX_ISSUES) continue;
      const field = shorten(issuePath(issue).join("."), MAX_FIELD_LENGTH);
      this.errors.push({ in: part, field, message: shorten(String(issue.message), MAX_MESSAGE_LENGTH) });
    }
    return this;
  }

  get isCutShort(): boolean {
    return this.count > this.errors.length;
  }

  /** The first `shown` errors on one line, and the count if `errors` does not hold them all. */
  describe(shown: number, nameOf: (error: FieldError) => string): string {
    const listed = this.errors.slice(0, shown).map((error) => `${nameOf(error)}: ${error.message}`);
    if (this.isCutShort) listed.push(`${this.#incomplete ? "at least " : ""}${this.count} errors in all`);
    return listed.join("; ");
  }
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
