import { type Context, draw, type Mapper } from "turnout";
import turnout from "turnout/fetch";
import { figures, verdict } from "./report.js";
import { inTurn } from "./workers.js";

const CALLS = 20_000;
const ROUNDS = 15;
const TAGS = ["rock", "jazz", "hip-hop", "folk"];
const ESCAPED_TAGS = ["café", "r&b", "new wave", "a/b"];
const LOCALES = ["en", "de", "fr", "es"];
const HOSTNAMES = Array.from({ length: 500 }, (_, index) => `t${index}.example.com`);

type Link = (id: number, text: string) => string | undefined;
/** `atMost` bounds the helper's time, as a multiple of the template's. */
type Row = [title: string, helper: Link, template: Link, texts: readonly string[], atMost?: number];

const encode = encodeURIComponent;

/** Nanoseconds of CPU time for one link. Reading a character makes the engine join the link's pieces. */
function timer(link: Link, texts: readonly string[]): () => Promise<number> {
  return async () => {
    const before = process.cpuUsage();
    let sum = 0;
    for (let call = 0; call < CALLS; call++) {
      sum += (link(call & 63, texts[call % texts.length] as string) as string).charCodeAt(8);
    }
    const { user, system } = process.cpuUsage(before);
    if (!(sum > 0)) throw new Error("A link was too short.");
    return ((user + system) * 1000) / CALLS;
  };
}

function albums(r: Mapper): void {
  r.resources("albums", (r) => r.resources("tags"));
}

function localized(r: Mapper): void {
  r.scope("(:locale)", { constraints: { locale: LOCALES } }, albums);
}

/** The context of a request for `${base}/links`, to routes that are served under `prefix` and mounted at `mountAt`. */
async function contextAt(base: string, declare: typeof albums, prefix = "", mountAt = ""): Promise<Context> {
  let context: Context | undefined;
  const inner = draw((r) => {
    r.get("links", (c) => {
      context = c;
      return "";
    });
    declare(r);
  });
  const routes = mountAt ? draw((r) => r.mount(inner, mountAt)) : inner;
  await turnout(routes, { prefix, missingActions: "pass" })(new Request(`http://example.com${base}/links`));
  if (!context) throw new Error(`No route took ${base}/links.`);
  return context;
}

function routeSetRows(): Row[] {
  const { paths, urls } = draw(albums);
  const inLocale = draw(localized).paths;
  const album: Link = (id) => `/albums/${encode(id)}`;
  const tag: Link = (id, name) => `/albums/${encode(id)}/tags/${encode(name)}`;
  return [
    ["paths.album(7)", (id) => paths.album?.(id), album, TAGS, 1.5],
    ['paths.albumTag(7, "rock")', (id, name) => paths.albumTag?.(id, name), tag, TAGS, 1.5],
    ["paths.album({ id: 7 })", (id) => paths.album?.({ id }), album, TAGS],
    ['paths.albumTag(7, "café")', (id, name) => paths.albumTag?.(id, name), tag, ESCAPED_TAGS],
    [
      'paths.album(7, { locale: "de" }) under (:locale)',
      (id, locale) => inLocale.album?.(id, { locale }),
      (id, locale) => `/${encode(locale)}/albums/${encode(id)}`,
      LOCALES,
    ],
    [
      'paths.albums({ page: 7, q: "rock" })',
      (page, q) => paths.albums?.({ page, q }),
      (page, q) => `/albums?${new URLSearchParams({ page: `${page}`, q })}`,
      TAGS,
    ],
    [
      "urls.album(7, { host }) over 500 hostnames",
      (id, host) => urls.album?.(id, { host }),
      (id, host) => `http://${host}/albums/${encode(id)}`,
      HOSTNAMES,
    ],
  ];
}

/** Each row is one more link in a request that has made one already. */
async function contextRows(): Promise<Row[]> {
  const inLocale = await contextAt("", localized);
  inLocale.setUrlDefaults({ locale: "de" });
  const prefixed = await contextAt("/shop", albums, "/shop");
  const mounted = await contextAt("/orgs/acme", albums, "", "orgs/:org");
  return [
    [
      "c.paths.album(7) under setUrlDefaults({ locale })",
      (id) => inLocale.paths.album?.(id),
      (id, locale) => `/${encode(locale)}/albums/${encode(id)}`,
      ["de"],
    ],
    [
      "c.paths.album(7) under a prefix",
      (id) => prefixed.paths.album?.(id),
      (id, prefix) => `${prefix}/albums/${encode(id)}`,
      ["/shop"],
    ],
    [
      "c.paths.album(7) in a set mounted at orgs/:org",
      (id) => mounted.paths.album?.(id),
      (id, org) => `/orgs/${encode(org)}/albums/${encode(id)}`,
      ["acme"],
    ],
    [
      "setUrlDefaults({ locale }) and the first link after it",
      (id, locale) => {
        inLocale.setUrlDefaults({ locale });
        return inLocale.paths.album?.(id);
      },
      (id, locale) => `/${encode(locale)}/albums/${encode(id)}`,
      ["de"],
      Number.POSITIVE_INFINITY,
    ],
  ];
}

export async function links(): Promise<void> {
  const rows = [...routeSetRows(), ...(await contextRows())];
  for (const [title, helper, template, texts] of rows) {
    // A helper leaves "&" unescaped in a path, so the links are compared decoded.
    const decoded = (link: Link, text: string): string => decodeURIComponent(link(7, text) as string);
    const wrong = texts.find((text) => decoded(helper, text) !== decoded(template, text));
    if (wrong) throw new Error(`${title} gave ${helper(7, wrong)} for ${wrong}.`);
  }
  // All rows take turns, as an app makes all kinds of link.
  const timers = rows.flatMap(([, helper, template, texts]) => [timer(helper, texts), timer(template, texts)]);
  const times = await inTurn(ROUNDS, timers);
  for (const [index, [title, , , , atMost = 3]] of rows.entries()) {
    const [own = 0, peer = 0] = times.slice(2 * index);
    figures(`${title}, ns`, ["turnout", "a template"], [own, peer]);
    if (Number.isFinite(atMost)) verdict("turnout ÷ template", own / peer, { atMost });
  }
}
