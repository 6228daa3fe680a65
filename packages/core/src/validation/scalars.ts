export const SCALAR_KINDS = ["number", "bigint", "boolean", "date"] as const;
export type ScalarKind = (typeof SCALAR_KINDS)[number];

/** What `<input type="number">` may send, including `.5` and `1e3`. */
const DECIMAL = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const ISO_DAY = /^\d{4}-\d\d-\d\d(?=T|$)/;
/** BigInt() takes more than linear time in the number of digits. */
const BIG_INTEGER = /^-?\d{1,4096}$/;

/** The value that `text` spells, or `undefined` if it spells none of that kind. */
export function parseScalar(kind: ScalarKind, text: string): unknown {
  switch (kind) {
    case "number":
      return parseDecimal(text);
    case "bigint":
      return BIG_INTEGER.test(text) ? BigInt(text) : undefined;
    case "boolean":
      return parseFlag(text);
    case "date": {
      const date = ISO_DAY.test(text) && !isImpossibleDay(text) ? new Date(text) : undefined;
      return date && !Number.isNaN(date.getTime()) ? date : undefined;
    }
  }
}

function parseDecimal(text: string): number | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const number = Number(text);
  // An integer past 2^53 would be rounded silently.
  return Number.isSafeInteger(number) || /[.e]/i.test(text) ? number : undefined;
}

/** Any letter case counts: Python writes `True`, and spreadsheets `TRUE`. */
function parseFlag(text: string): boolean | undefined {
  const word = text.toLowerCase();
  if (word === "true" || word === "1" || word === "on") return true;
  return word === "false" || word === "0" || word === "off" ? false : undefined;
}

/** Whether `text` starts with a day such as 2025-02-31, which `Date` would move into March. */
export function isImpossibleDay(text: string): boolean {
  const day = /^\d{4}-\d\d-(\d\d)(?!\d)/.exec(text);
  return day !== null && new Date(day[0]).getUTCDate() !== Number(day[1]);
}

/** The literal that `text` spells. A string among `values` wins over a number with the same spelling. */
export function parseLiteral(values: readonly unknown[], text: string): unknown {
  if (values.includes(text)) return text;
  const spelt = values.find((value) => String(value) === text);
  if (spelt !== undefined) return spelt;
  // A ticked box sends "on", and z.literal(true) is how a form requires one.
  const flag = parseFlag(text);
  return values.includes(flag) ? flag : undefined;
}
