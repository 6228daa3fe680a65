import { formatSource } from "#core/tooling";
import type { Row } from "../row.js";
import { SCRIPT } from "./assets.js";
import { escapeHtml, renderDocument } from "./html.js";

export function renderPage(rows: readonly Row[], verbs: readonly string[]): string {
  const body = rows.map(({ name, verbs: taken, pattern, target, middleware, source }) => {
    const cells = [name ?? "", taken.join("|"), pattern, target, middleware?.join(", ") || "-", formatSource(source)];
    return `<tr>${cells.map((cell) => `<td>${escapeHtml(cell)}</td>`).join("")}</tr>`;
  });
  return renderDocument(
    "Routes",
    `<h2><label for="url">Explain a URL</label></h2>
<div class="controls">
  <select id="method" aria-label="Verb">${verbs.map((verb) => `<option>${escapeHtml(verb)}</option>`).join("")}</select>
  <input id="url" type="text" placeholder="/photos/1.json" autocomplete="off" spellcheck="false" autofocus>
</div>
<div id="answer" aria-live="polite"></div>
<h2><label for="filter">Filter the table</label></h2>
<div class="controls">
  <input id="filter" type="search" placeholder="A name, verb, path, controller or middleware" autocomplete="off">
  <span id="count"></span>
</div>
<div class="scroll"><table>
<thead><tr><th>Prefix</th><th>Verb</th><th>URI Pattern</th><th>Controller#Action</th><th>Middleware</th><th>Source</th></tr></thead>
<tbody>
${body.join("\n")}
</tbody>
</table></div>
<script>${SCRIPT}</script>`,
  );
}
