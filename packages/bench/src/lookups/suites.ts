import { type DrawOptions, draw, type Mapper } from "turnout";
import { declareTable, loadTable, type Probe, probesFor, type TableName, type TableRoute } from "../tables.js";
import { CONTENDERS, type Contender, findMyWay, recognizing, routing } from "./contenders.js";
import { plainContender, REQUEST_KINDS, railsProbes, railsRoutes } from "./rails-table.js";

export interface Case {
  readonly contender: Contender;
  readonly probes: readonly Probe[];
}

/** What one contender runs, by row. It leaves out the rows that it cannot answer rightly. */
type Cases = Record<string, Case>;

const MISS = { index: -1, params: {} };
export const HOST_COUNTS = [500, 5000] as const;

function contenderOf(name: string, routes: readonly TableRoute[]): Contender {
  return (CONTENDERS[name] as (typeof CONTENDERS)[string])(routes);
}

function get(url: string, index: number, params: Probe["params"]): Probe {
  return { method: "GET", url, index, params };
}

async function githubGets(): Promise<TableRoute[]> {
  return (await loadTable("github")).filter(({ method }) => method === "GET");
}

async function table(tableName: TableName, name: string): Promise<Cases> {
  const routes = await loadTable(tableName);
  if (name !== "turnout+globs") return { hits: { contender: contenderOf(name, routes), probes: probesFor(routes) } };
  const withGlobs = draw((r) => {
    for (let count = 0; count < 50; count++) r.match(`archive${count}/*path`, "files#show", { via: "all" });
    declareTable(r, routes);
    r.match("*path", "pages#missing", { via: "all" });
  });
  const probes = probesFor(routes).map((probe) => ({ ...probe, index: probe.index + 50 }));
  return { hits: { contender: routing(withGlobs), probes } };
}

function rails(name: string): Cases {
  const routes = railsRoutes();
  const contender = name === "plain" ? plainContender(routes) : routing(routes);
  return Object.fromEntries(REQUEST_KINDS.map((kind) => [kind, { contender, probes: railsProbes(routes, kind) }]));
}

/** memoirist and rou3 decode no value, and memoirist takes no trailing slash. */
async function urls(name: string): Promise<Cases> {
  const routes = await githubGets();
  const withGlob = [...routes, { method: "GET", path: "/assets/*path" }];
  const ownRoutes = draw((r) => {
    declareTable(r, routes);
    r.get("assets/*path", "assets#show", { format: false });
  });
  const peer = (): Contender => (name === "find-my-way" ? findMyWay(withGlob, true) : contenderOf(name, withGlob));
  const contender = name === "turnout" ? routing(ownRoutes) : peer();

  const hits = probesFor(routes);
  const escaped = hits.flatMap(({ url, index, params }) => {
    const first = Object.keys(params)[0];
    return first ? [get(url.replace("octocat", "caf%C3%A9%20x"), index, { ...params, [first]: "café x" })] : [];
  });
  const rows = {
    "a plain hit": hits,
    "a glob": [get("/assets/js/vendor/chunk-7.js", routes.length, { path: "js/vendor/chunk-7.js" })],
    ...((name === "turnout" || name === "find-my-way") && { "an escaped param": escaped }),
    ...(name !== "memoirist" && {
      "a trailing slash": hits.map((hit) => ({ ...hit, url: hit.url.replace(/\b$/, "/") })),
    }),
    "a deep miss": hits.map((hit) => ({
      ...hit,
      ...MISS,
      url: `${hit.url.replace(/\/$/, "")}/no/such/page/at/all/here`,
    })),
    "a short miss": [{ method: "GET", url: "/wp-login.php", ...MISS }],
  };
  return Object.fromEntries(Object.entries(rows).map(([row, probes]) => [row, { contender, probes }]));
}

/** Each kind of pattern beside the GitHub routes, or around them. The first row is the plain lookup to compare with. */
async function patterns(): Promise<Cases> {
  const routes = await githubGets();
  const hits = probesFor(routes);
  const github = (r: Mapper): void => declareTable(r, routes);
  const caseOf = (declare: (r: Mapper) => void, probes: readonly Probe[], options?: DrawOptions): Case => ({
    contender: routing(draw(declare, options)),
    probes,
  });
  // The last route gets as many different URLs as the plain lookup does.
  const lastRoute = (pattern: string, probeOf: (rest: string) => [string, Probe["params"]]): Case =>
    caseOf(
      (r) => {
        github(r);
        r.get(pattern, "files#show");
      },
      hits
        .map(({ url }) => probeOf(`v2${url.replace(/\/$/, "")}`))
        .map(([url, params]) => get(url, routes.length, params)),
    );
  const under = (prefix: string, params: Probe["params"] = {}): Probe[] =>
    hits.slice(1).map((hit) => get(prefix + hit.url, hit.index, { ...params, ...hit.params }));
  const withLocale = (locale: RegExp | string[]): Case =>
    caseOf(
      (r) => r.scope("(:locale)", { constraints: { locale } }, github),
      [...under("/de", { locale: "de" }), ...under("")],
    );
  const dotted = hits
    .filter(({ params }) => Object.keys(params).length > 0)
    .map(({ url, index, params }) => {
      const entries = Object.entries(params).map(([key, value]) => [key, value.replace("octocat", "ann@example.com")]);
      return get(url.replace("octocat", "ann@example.com"), index, Object.fromEntries(entries));
    });

  return {
    "a plain lookup": caseOf(github, hits),
    "a mid-path glob": lastRoute("books/*section/:title", (section) => [
      `/books/${section}/odes`,
      { section, title: "odes" },
    ]),
    "a catch-all": lastRoute("*path", (path) => [`/${path}`, { path }]),
    "a glob with a suffix": lastRoute("files/*path", (path) => [`/files/${path}.pdf`, { path, format: "pdf" }]),
    "dotted ids under formats": caseOf(github, dotted, { formats: ["json", "csv"] }),
    "an optional locale, as a RegExp": withLocale(/en|de|fr/),
    "an optional locale, as a list": withLocale(["en", "de", "fr"]),
    "a mounted set": caseOf((r) => r.mount(draw(github), { at: "api" }), under("/api")),
  };
}

/** `about` and `:slug` for each host. The contender's name is the number of hosts. */
function hosts(name: string): Cases {
  const count = Number(name);
  const caseOf = (key: "host" | "subdomain", nameOf: (tenant: number) => string): Case => {
    const routes = draw((r) => {
      for (let tenant = 0; tenant < count; tenant++) {
        r.constraints({ [key]: nameOf(tenant) }, () => {
          r.get("about", "pages#about", { as: null });
          r.get(":slug", "pages#show", { as: null });
        });
      }
    });
    // As many hosts are asked for at either size, spread over the table.
    const probes = Array.from({ length: 100 }, (_, step) => Math.floor((step * count) / 100)).flatMap((tenant) => [
      get(`http://t${tenant}.example.com/about`, 2 * tenant, { [key]: nameOf(tenant) }),
      get(`http://t${tenant}.example.com/news`, 2 * tenant + 1, { [key]: nameOf(tenant), slug: "news" }),
      { method: "GET", url: `http://x${tenant}.example.com/about`, ...MISS },
    ]);
    return { contender: recognizing(routes), probes };
  };
  return {
    host: caseOf("host", (tenant) => `t${tenant}.example.com`),
    subdomain: caseOf("subdomain", (tenant) => `t${tenant}`),
  };
}

export const SUITES = {
  rest: (name) => table("rest", name),
  github: (name) => table("github", name),
  aliases: (name) => table("aliases", name),
  rails,
  urls,
  patterns,
  hosts,
} satisfies Record<string, (contender: string) => Cases | Promise<Cases>>;

export type SuiteName = keyof typeof SUITES;
