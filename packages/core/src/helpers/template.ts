// How the server writes a route's links. `writeLink` holds the rules, but works them all out again for each link. So it
// writes each form of a route's path once, around placeholders, and later calls only fill those in.
// Errors are dropped here, since `writeLink` then takes the call and reports the first, with the call's own values.
import type { Route } from "../route/route.js";
import { memoize } from "../support/memoize.js";
import { attempt } from "../support/thrown.js";
import { type Fields, isObjectLike } from "../support/values.js";
import { encode, textOf } from "./fill.js";
import { finishLink, type LinkSetting, writeLink } from "./link.js";
import type { Origin } from "./origin.js";
import { isWord, plainOrigin, plainQuery, plainSegment, takesAnyWord } from "./plain.js";
import type { Entries, LinkPlan, Segment } from "./plan.js";
import { isNeeded, withOption } from "./prepare.js";
import { isOptions, toText } from "./values.js";

/** `/albums/:id` is the `texts` "/albums/" and "", with the value at `places[0]` between them. */
interface Template {
  readonly texts: readonly string[];
  /** Where each value's name stands in the plan's `order`. */
  readonly places: readonly number[];
}

/** A route has a template for each set of segments that get a value, so their number is bounded. */
const MAX_SEGMENTS = 10;
// Placeholders for a numbered value, for any value and for a whole path. They pass through escaping unchanged.
const PLACEHOLDER = /~slot(\d)_/;
const ANY_WORD = "-value_";
const WHOLE_PATH = "/~path_";

/** By the bit mask of the segments that get a value. `null` where `writeLink` refuses that set, or drops a value. */
const templatesOf = memoize((_: Route): (Template | null | undefined)[] => []);

/** A segment, with what each call would otherwise work out again. */
interface Slot {
  readonly segment: Segment;
  readonly isNeeded: boolean;
  /** Any word goes into the path as it is. */
  readonly isFree: boolean;
}

/** What stands around the path: the origin and the prefix, and the query and the anchor. */
interface Ends {
  readonly before: string;
  readonly after: string;
  /** `after` starts with the slash that `trailingSlash` asks for. */
  readonly addsSlash: boolean;
}

/** Writes the links to one route, for one prefix, origin and set of defaults. */
export class LinkWriter {
  readonly #plan: LinkPlan;
  readonly #setting: LinkSetting;
  readonly #request: Origin | undefined;
  readonly #templates: (Template | null | undefined)[];
  /** In the order of values by position. Unset where the values themselves decide the form of the path. */
  readonly #slots: readonly Slot[] | undefined;
  /** Unset where the prefix has to be escaped or tidied. */
  readonly #prefix: string | undefined;
  /** For calls with no options. `null` where they may change from call to call, or are refused. */
  #usualEnds: Ends | null | undefined;
  /** The whole link around the needed values, such as "/de/albums/" and "?v=2". Filling it halves the time of a call. */
  #usualLink: readonly string[] | undefined;
  #calls = 0;

  constructor(route: Route, plan: LinkPlan, setting: LinkSetting, request: Origin | undefined) {
    const { order, segments } = plan;
    this.#plan = plan;
    this.#setting = setting;
    this.#request = request;
    this.#templates = templatesOf(route);
    this.#prefix = /^(?:\/[\w.-]+)*$/.test(setting.base) ? setting.base : undefined;
    if (plan.reader || segments.length > Math.min(order.length, MAX_SEGMENTS)) return;
    this.#slots = order.map((name) => {
      const segment = segments.find((each) => each.name === name) as Segment;
      return { segment, isNeeded: isNeeded(segment), isFree: takesAnyWord(segment) && segment.fallback === undefined };
    });
  }

  write(args: readonly unknown[]): string {
    const texts = this.#usualLink;
    if (texts === undefined || args.length !== texts.length - 1) return this.#writeAny(args);
    let link = texts[0] as string;
    for (let at = 0; at < args.length; at++) {
      const value = args[at];
      if (!isWord(value)) return this.#writeAny(args);
      link += `${value}${texts[at + 1]}`;
    }
    return link;
  }

  /** A call that the templates cannot serve goes to `writeLink`, as does every call that is refused. */
  #writeAny(args: readonly unknown[]): string {
    const slots = this.#slots;
    // Most of a request's writers serve one link, for which this would not pay.
    if (slots && ++this.#calls === 3) this.#usualLink = this.#findUsualLink(slots);
    const last = args.length > 0 ? args[args.length - 1] : null;
    let link: string | undefined;
    if (slots && last !== undefined) {
      const values = new Array<unknown>(slots.length);
      link =
        typeof last === "object" && isOptions(last)
          ? this.#fillWithNamed(slots, values, args, last)
          : this.#fill(slots, values, args, args.length, this.#plan.needs.length, this.#usualEnds);
    }
    return link ?? writeLink(this.#plan, args, this.#setting);
  }

  #fillWithNamed(
    slots: readonly Slot[],
    values: unknown[],
    args: readonly unknown[],
    named: Fields,
  ): string | undefined {
    const { order, needs, fixed } = this.#plan;
    let needed = needs.length;
    let options: Entries | undefined;
    for (const key of Object.keys(named)) {
      const value = named[key];
      if (value === undefined) continue;
      const at = order.indexOf(key);
      if (at >= 0) {
        values[at] = value;
        if (slots[at]?.isNeeded) needed--;
      } else if (!fixed.includes(key)) options = withOption(options ?? this.#plan.options, key, value);
    }
    return this.#fill(
      slots,
      values,
      args,
      args.length - 1,
      needed,
      options ? this.#plainEnds(options) : this.#usualEnds,
    );
  }

  /** `values` holds those given by name, which leave `needed` segments open. The first `count` of `args` fill the rest. */
  #fill(
    slots: readonly Slot[],
    values: unknown[],
    args: readonly unknown[],
    count: number,
    needed: number,
    knownEnds: Ends | null | undefined,
  ): string | undefined {
    const ends = knownEnds === undefined ? this.#findUsualEnds() : knownEnds;
    if (ends === null) return undefined;
    let mask = 0;
    let next = 0;
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at] as Slot;
      let value = values[at];
      if (value === undefined && next < count && (slot.isNeeded || count > needed)) value = args[next++];
      if (value === undefined) value = slot.segment.preset;
      if (value === undefined || value === null) continue;
      const text = slot.isFree && isWord(value) ? `${value}` : escapeValue(slot.segment, value, ends);
      if (text === undefined) return undefined;
      if (text === "") continue;
      values[at] = text;
      mask |= 1 << at;
    }

    if (this.#templates[mask] === undefined) this.#templates[mask] = templateFor(this.#plan, mask);
    const template = this.#templates[mask];
    if (!template || next < count) return undefined;
    const { texts, places } = template;
    let path = texts[0] as string;
    for (let at = 0; at < places.length; at++) path += (values[places[at] as number] as string) + texts[at + 1];
    return ends.addsSlash && path.endsWith("/") ? undefined : ends.before + path + ends.after;
  }

  #plainEnds(options: Entries): Ends | null {
    const origin = this.#setting.origin ? plainOrigin(options, this.#request) : "";
    const after = plainQuery(options);
    if (origin === undefined || after === undefined || this.#prefix === undefined) return null;
    return { before: origin + this.#prefix, after, addsSlash: false };
  }

  #findUsualLink(slots: readonly Slot[]): string[] | undefined {
    if (slots.some((slot) => (slot.isNeeded ? !slot.isFree : isObjectLike(slot.segment.preset)))) return undefined;
    const { length } = this.#plan.needs;
    const texts = this.#fill(slots, [], Array(length).fill(ANY_WORD), length, length, this.#usualEnds)?.split(ANY_WORD);
    return texts?.length === length + 1 ? texts : undefined;
  }

  #findUsualEnds(): Ends | null {
    const { options = [] } = this.#plan;
    this.#usualEnds = this.#plainEnds(options);
    // A record's `toParam()` may give another text at the next call.
    if (this.#usualEnds || options.some(([, value]) => isObjectLike(value))) return this.#usualEnds;
    const pieces = attempt(() => finishLink(WHOLE_PATH, new Map(options), this.#setting).split(WHOLE_PATH));
    const [before = "", after = ""] = pieces ?? [];
    if (pieces?.length === 2) this.#usualEnds = { before, after, addsSlash: after.startsWith("/") };
    return this.#usualEnds;
  }
}

/** Empty for the segment's own default, which is the same as no value. `undefined` leaves the call to `writeLink`. */
function escapeValue(segment: Segment, value: unknown, ends: Ends): string | undefined {
  // A format cancels `trailingSlash`.
  if (ends.addsSlash && segment.name === "format") return undefined;
  if (segment.fallback !== undefined && toText(value) === segment.fallback) return "";
  return value === "" ? undefined : (plainSegment(segment, value) ?? escapeAny(segment, value));
}

function escapeAny(segment: Segment, value: unknown): string | undefined {
  const text = attempt(() => textOf(segment, value, PATH_ONLY.refuse));
  // A list for a glob may spell the default too.
  return text && text !== segment.fallback ? attempt(() => encode(segment, text, PATH_ONLY.refuse)) : undefined;
}

function templateFor(plan: LinkPlan, mask: number): Template | null {
  const given = plan.order.filter((_, at) => mask & (1 << at));
  const values = Object.fromEntries(given.map((name) => [name, `~slot${plan.order.indexOf(name)}_`]));
  const segments = plan.segments.map((each) => ({
    ...each,
    ...(given.includes(each.name) && { pattern: /^/, test: undefined }),
    preset: undefined,
  }));
  const pieces = attempt(() => writeLink({ ...plan, segments, options: [] }, [values], PATH_ONLY).split(PLACEHOLDER));
  // There are too few pieces where a value is dropped, and too many where the pattern or a default holds a placeholder.
  if (pieces?.length !== 2 * given.length + 1) return null;
  return { texts: pieces.filter((_, at) => at % 2 === 0), places: pieces.filter((_, at) => at % 2).map(Number) };
}

const PATH_ONLY: LinkSetting = {
  base: "",
  writeQuery: () => "",
  refuse(problem) {
    throw problem;
  },
};
