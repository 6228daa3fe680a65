import { isObjectLike } from "../support/values.js";
import { escapeSegment } from "../url/escape.js";
import { encode, textOf } from "./fill.js";
import { type LinkSetting, writeLink } from "./link.js";
import type { LinkPlan, Refuse, Segment } from "./plan.js";
import { isOptions } from "./values.js";

export type Helper = (...args: unknown[]) => string;

/** A finished link, cut at the places of its values: `/albums/`, then `album_id` and `/tags/`, then `id` and nothing. */
interface Template {
  readonly start: string;
  readonly slots: readonly Slot[];
}

interface Slot {
  readonly segment: Segment;
  /** Whether any plain text fits the segment. */
  readonly isFree: boolean;
  readonly after: string;
}

/** Stands for a value while a template is made. No end of it is also its start, so two cannot overlap. */
const MARK = "~slot_";

/**
 * A route's helper. The commonest call gives only required values, by position, and all the rest of its link
 * is the same each time. So `writeLink` writes that link once, around marks, and later calls fill them in.
 */
export function createHelper(prepare: () => [LinkPlan, LinkSetting]): Helper {
  let plan: LinkPlan | undefined;
  let setting: LinkSetting;
  let templates: (Template | null | undefined)[];
  return (...args) => {
    if (plan === undefined) {
      [plan, setting] = prepare();
      templates = [];
    }
    let template = templates[args.length];
    if (template === undefined) {
      if (isOptions(args.at(-1))) return writeLink(plan, args, setting);
      template = templates[args.length] = templateFor(plan, args.length, setting);
    }
    if (template === null) return writeLink(plan, args, setting);

    let link = template.start;
    for (let index = 0; index < args.length; index++) {
      const slot = template.slots[index] as Slot;
      const value = args[index];
      const text = slot.isFree && isPlain(value) ? `${value}` : spell(slot, value, setting.refuse);
      if (text === "") return writeLink(plan, args, setting);
      link += text + slot.after;
    }
    return link;
  };
}

const PLAIN_CODES = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w-]/.test(String.fromCharCode(code))));

/** Whether a value needs no escape and no check: a whole number, or letters, digits, `_` and `-`. */
function isPlain(value: unknown): value is string | number {
  if (typeof value !== "string") return Number.isSafeInteger(value);
  for (let at = 0; at < value.length; at++) {
    const code = value.charCodeAt(at);
    if (code > 127 || PLAIN_CODES[code] === 0) return false;
  }
  return true;
}

/** Dots, slashes, null bytes and surrogates each have a rule of their own. */
const NEEDS_CARE = /[./\0\ud800-\udfff]/;

/** Empty where the argument is absent, unfit or the call's options. `writeLink` then takes the whole call. */
function spell({ segment, isFree }: Slot, value: unknown, refuse: Refuse): string {
  if (isFree && typeof value === "string" && !NEEDS_CARE.test(value)) return escapeSegment(value);
  if (isPlain(value)) {
    const text = `${value}`;
    if (segment.pattern.test(text) && (!segment.test || segment.test(text))) return text;
  }
  try {
    const text = isOptions(value) ? "" : textOf(segment, value ?? "", refuse);
    return text && encode(segment, text, refuse);
  } catch {
    return "";
  }
}

/** `null` where more of the link than the values' own places can change from call to call. */
function templateFor(plan: LinkPlan, count: number, setting: LinkSetting): Template | null {
  const names = (count > plan.needs.length ? plan.order : plan.needs).slice(0, count);
  const filled = plan.segments.filter(({ name }) => names.includes(name));
  const hasObjects =
    plan.segments.some(({ preset }) => isObjectLike(preset)) || plan.options?.some(([, value]) => isObjectLike(value));
  if (plan.reader || hasObjects || filled.length !== count || !filled.every(({ required }) => required)) return null;

  const segments = plan.segments.map((each) =>
    filled.includes(each) ? { ...each, pattern: /^/, test: undefined } : each,
  );
  let pieces: string[];
  try {
    pieces = writeLink({ ...plan, segments }, Array(count).fill(MARK), setting).split(MARK);
  } catch {
    // The call itself reports what is wrong, with its own values.
    return null;
  }
  // A prefix or a default may hold the mark too.
  if (pieces.length !== count + 1) return null;
  const slots = filled.map((segment, index) => ({
    segment,
    isFree: segment.test === undefined && segment.name !== "format",
    after: pieces[index + 1] as string,
  }));
  return { start: pieces[0] as string, slots };
}
