// The error pages of development: one description of a problem, sent as HTML to a browser and as JSON to other clients.
import Negotiator from "negotiator";
import { createReply, type IncomingRequest, JSON_TYPE, type Params, type Reply, show, splitUrl } from "#core";
import { formatSource, HTML_TYPE } from "#core/tooling";
import type { Explanation } from "../explain.js";
import { shortenPaths } from "../paths.js";
import type { Row } from "../row.js";
import { CONTENT_POLICY, escapeHtml, renderDocument } from "./html.js";

/** A line of a source file, with the lines around it. */
export interface Excerpt {
  readonly file: string;
  readonly line: number;
  readonly lines: readonly { readonly number: number; readonly code: string }[];
}

/** What went wrong with a request. It is also the JSON that is sent. */
export interface Problem extends Partial<Pick<Explanation, "nearMisses" | "nearest">> {
  readonly status: number;
  readonly title: string;
  readonly detail: string;
  /** What to do about it. */
  readonly hint?: string;
  readonly route?: Row | undefined;
  readonly params?: Params | undefined;
  readonly source?: Excerpt | undefined;
  readonly stack?: string | undefined;
}

type PageRequest = Pick<IncomingRequest, "url" | "headers">;

export function problemReply(problem: Problem, request: PageRequest): Reply & { readonly content: string } {
  const shown = shortenPaths(problem);
  // As text, so that no response schema applies to it. A route's default may be a bigint.
  const [content, type] = wantsHtml(request)
    ? [renderProblem(shown), HTML_TYPE]
    : [JSON.stringify(shown, (_, value) => (typeof value === "bigint" ? String(value) : value)), JSON_TYPE];
  const headers = {
    "cache-control": "no-store",
    "content-security-policy": CONTENT_POLICY,
    "x-content-type-options": "nosniff",
    vary: "Accept",
  };
  return { ...createReply(content, type, { status: problem.status, headers }), content };
}

function wantsHtml({ url, headers }: PageRequest): boolean {
  if (splitUrl(url).path.endsWith(".json")) return false;
  return new Negotiator({ headers }).mediaType(["application/json", "text/html"]) === "text/html";
}

function renderProblem(problem: Problem): string {
  const { title, detail, hint, route, params = {}, source, stack, nearMisses = [], nearest = [] } = problem;
  const parts = [
    `<p class="detail">${escapeHtml(detail)}</p>`,
    hint ? `<p>${escapeHtml(hint)}</p>` : "",
    source ? section(formatSource(source), [renderExcerpt(source)]) : "",
    section("Route", route ? [renderRoute(route)] : []),
    section("Params", Object.entries(params).map(renderParam)),
    section(
      "Near misses",
      nearMisses.map((miss) => renderRoute(miss.route, miss.message)),
    ),
    section(
      "Nearest routes",
      nearest.map((each) => renderRoute(each)),
    ),
    section("Stack", stack ? [`<pre>${escapeHtml(stack)}</pre>`] : []),
  ];
  return renderDocument(title, parts.filter(Boolean).join("\n"));
}

function section(heading: string, items: readonly string[]): string {
  return items.length > 0 ? `<h2>${escapeHtml(heading)}</h2>\n${items.join("\n")}` : "";
}

function renderRoute({ verbs, pattern, target, source }: Row, reason?: string): string {
  const label = `<code>${escapeHtml(`${verbs.join("|") || "ALL"} ${pattern} → ${target}`)}</code>`;
  const place = `<span class="why">${escapeHtml(formatSource(source))}</span>`;
  return `<p class="route">${label}${reason ? `<br>${escapeHtml(reason)}` : ""}${place}</p>`;
}

function renderParam([name, value]: [string, unknown]): string {
  return `<div><code>${escapeHtml(`${name}: ${show(value)}`)}</code></div>`;
}

function renderExcerpt({ line, lines }: Excerpt): string {
  const rendered = lines.map(({ number, code }) => {
    const text = escapeHtml(`${String(number).padStart(4)}  ${code}`);
    return number === line ? `<mark>${text}</mark>` : text;
  });
  return `<pre>${rendered.join("\n")}</pre>`;
}
