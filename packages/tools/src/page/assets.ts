export const STYLE = `
:root { color-scheme: light dark; --dim: #6b7280; --line: #8884; --win: #16a34a; --miss: #d97706; }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 84rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin: 0; } h2 { font-size: 1rem; margin: 1.75rem 0 .5rem; }
input, select { font: inherit; padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px; }
input { flex: 1; min-width: 0; } .controls { display: flex; gap: .5rem; align-items: center; }
.scroll { overflow-x: auto; } table { width: 100%; border-collapse: collapse; margin-top: .5rem; }
th { text-align: left; font-size: .85rem; } th, td { padding: .3rem .6rem; border-bottom: 1px solid var(--line); }
td, #url, #answer code { font: 13px/1.5 ui-monospace, monospace; } td:last-child, #count, .why { color: var(--dim); }
#answer { min-height: 1.5rem; } #answer p { margin: .5rem 0; padding-left: .6rem; border-left: 3px solid var(--miss); overflow-wrap: anywhere; }
td { vertical-align: top; } td:not(:nth-child(2)) { overflow-wrap: anywhere; min-width: 10ch; } td:nth-child(6) { width: 20ch; }
.detail { font-size: 1.15rem; white-space: pre-wrap; } .detail, .route, code { overflow-wrap: anywhere; }
.route { margin: .5rem 0; padding-left: .6rem; border-left: 3px solid var(--miss); } code, pre { font: 13px/1.5 ui-monospace, monospace; }
pre { margin: 0; padding: .6rem; border: 1px solid var(--line); border-radius: 6px; overflow-x: auto; } mark { background: #dc262633; color: inherit; }
#answer p.winner { border-color: var(--win); } .why { display: block; font-size: .9rem; }
`;

/** Runs in the browser. It writes only text nodes, so nothing that it shows can become markup. */
export const SCRIPT = `
const byId = (id) => document.getElementById(id);
const rows = [...document.querySelectorAll("tbody tr")];

function filter() {
  const words = byId("filter").value.toLowerCase().split(/\\s+/);
  for (const row of rows) {
    const text = [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase();
    row.hidden = !words.every((word) => text.includes(word));
  }
  byId("count").textContent = rows.filter((row) => !row.hidden).length + " of " + rows.length;
}

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function line(className, label, route, ...reasons) {
  const text = route ? [route.verbs.join("|"), route.pattern, route.target].join(" ") : "";
  const why = reasons.filter(Boolean).map((reason) => element("span", "why", reason));
  return element("p", className, element("strong", "", label + " "), element("code", "", text), ...why);
}

function describe({ match, refusal, nearMisses, nearest }) {
  if (refusal) return [line("", "Refused with " + refusal.status, null, refusal.message)];
  const source = match && match.route.source.file + ":" + match.route.source.line;
  return [
    match ? line("winner", "Matches", match.route, JSON.stringify(match.params), source, match.note) : line("", "No route matches"),
    ...nearMisses.map((miss) => line("", "Near miss", miss.route, miss.message)),
    ...nearest.map((route) => line("", "Nearest", route)),
  ];
}

let latest = 0;
async function explain() {
  const turn = ++latest;
  const url = byId("url").value.trim();
  let lines = [];
  try {
    const response = url && (await fetch("?" + new URLSearchParams({ method: byId("method").value, url })));
    if (response) lines = response.ok ? describe(await response.json()) : [line("", "The server answered " + response.status)];
  } catch {
    lines = [line("", "The server did not answer")];
  }
  if (turn === latest) byId("answer").replaceChildren(...lines);
}

byId("filter").addEventListener("input", filter);
byId("url").addEventListener("input", explain);
byId("method").addEventListener("change", explain);
filter();
`;
