import { type Route, show } from "#core";
import { isOptions, isRange, type LinkPlan, listedValues, own, type Segment, toText } from "#core/tooling";

/** A value that source code cannot hold. */
export class Unprintable extends Error {}

/** Source code that is printed as it stands. */
export class Code {
  constructor(readonly text: string) {}
}

/** What printing one plan needs from the module around it. */
export interface Printer {
  /** The name of a constant with this source, which plans share. */
  share(source: string): string;
  warn(message: string): void;
}

/** A plan as an object literal with no call in it, so that bundlers can drop it. */
export function printPlan(plan: LinkPlan, pieces: readonly Route[], extra: object, printer: Printer): string {
  const segments = plan.segments.map((segment) => {
    const { wide, ...rest } = segment;
    const fields = { ...rest, test: testOf(segment, pieces, printer), wide: wide && plan.reader !== undefined };
    const set = Object.entries(fields).filter(([key, value]) => value !== false || key === "preset");
    return new Code(printer.share(literal(Object.fromEntries(set))));
  });
  return literal({
    ...extra,
    ...plan,
    segments,
    choose: plan.choose && new Code("choosePath"),
  });
}

function testOf(segment: Segment, pieces: readonly Route[], printer: Printer): Code | undefined {
  const { name, pattern } = segment;
  const constraint = pieces.map((piece) => own(piece.segments, name)).find(Boolean);
  if (!segment.test || !constraint) return undefined;
  const { declared } = constraint;
  const listed = listedValues(declared);
  let test: string;
  if (!constraint.test) test = `${literal(pattern)}.test(text)`;
  else if (listed) test = `${literal(listed)}.includes(text)`;
  else if (isRange(declared)) test = `/^-?\\d+$/.test(text) && +text >= ${declared.min} && +text <= ${declared.max}`;
  else {
    printer.warn(`does not check ${name}, since its constraint is code that runs on the server.`);
    return undefined;
  }
  return new Code(`(text) => ${test}`);
}

/** A value as JavaScript source. `<` is escaped, so that the module is safe inside a script element. */
export function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === "string") {
    return JSON.stringify(value).replace(
      /[<\u2028\u2029]/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
  if (value === null || value === undefined || typeof value === "boolean" || typeof value === "number")
    return String(value);
  if (value instanceof RegExp) {
    const isSafe = !/<[/!]/.test(value.source);
    return isSafe ? String(value) : `/* @__PURE__ */ new RegExp(${literal(value.source)}, "${value.flags}")`;
  }
  if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, literal).join(", ")}]`;
  if (value instanceof Map || value instanceof URLSearchParams) {
    return `/* @__PURE__ */ new ${value instanceof Map ? "Map" : "URLSearchParams"}(${literal([...value])})`;
  }
  if (isOptions(value)) {
    const fields = Object.entries(value).filter(([, item]) => item !== undefined);
    return `{ ${fields.map(([key, item]) => `${keyOf(key)}: ${literal(item)}`).join(", ")} }`;
  }
  const text = value instanceof Date ? value.toJSON() : toText(value);
  if (typeof text === "string") return literal(text);
  throw new Unprintable(`its default ${show(value)} cannot be written as text`);
}

export function keyOf(key: string): string {
  if (key === "__proto__") return `[${literal(key)}]`;
  return /^[a-z_]\w*$/i.test(key) ? key : literal(key);
}
