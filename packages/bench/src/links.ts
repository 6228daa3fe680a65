import { draw } from "turnout";
import { figures, verdict } from "./report.js";
import { inTurn } from "./workers.js";

const CALLS = 200_000;
const TAGS = ["rock", "jazz", "hip-hop", "folk"];
const ESCAPED_TAGS = ["café", "r&b", "new wave", "a/b"];

type Link = (id: number, tag: string) => string;

/** Nanoseconds of CPU time for one link. Reading a character makes the engine join the link's pieces. */
function timer(link: Link, tags: readonly string[]): () => Promise<number> {
  return async () => {
    const before = process.cpuUsage();
    let sum = 0;
    for (let call = 0; call < CALLS; call++) sum += link(call & 63, tags[call & 3] as string).charCodeAt(9);
    const { user, system } = process.cpuUsage(before);
    if (!(sum > 0)) throw new Error("A link was too short.");
    return ((user + system) * 1000) / CALLS;
  };
}

export async function links(): Promise<void> {
  const { paths } = draw((r) => r.resources("albums", (r) => r.resources("tags")));
  const template: Link = (id, tag) => `/albums/${encodeURIComponent(id)}/tags/${encodeURIComponent(tag)}`;
  const rows: [title: string, helper: Link, byHand: Link, tags: string[]][] = [
    ['paths.albumTag(7, "rock")', (id, tag) => paths.albumTag?.(id, tag) as string, template, TAGS],
    ['paths.albumTag(7, "café")', (id, tag) => paths.albumTag?.(id, tag) as string, template, ESCAPED_TAGS],
    [
      'paths.albumTags(7, { q: "rock" })',
      (id, q) => paths.albumTags?.(id, { q }) as string,
      (id, q) => `/albums/${encodeURIComponent(id)}/tags?${new URLSearchParams({ q })}`,
      TAGS,
    ],
  ];
  for (const [index, [title, helper, byHand, tags]] of rows.entries()) {
    // A helper leaves "&" unescaped in a path, so the links are compared decoded.
    const wrong = tags.find((tag) => decodeURIComponent(helper(7, tag)) !== decodeURIComponent(byHand(7, tag)));
    if (wrong) throw new Error(`${title} gave ${helper(7, wrong)} for ${wrong}.`);
    const [own = 0, peer = 0] = await inTurn(index === 0 ? 15 : 5, [timer(helper, tags), timer(byHand, tags)]);
    figures(`${title}, ns`, ["turnout", "a template"], [own, peer]);
    if (index === 0) verdict("turnout ÷ template", own / peer, { atMost: 1.5 });
  }
}
