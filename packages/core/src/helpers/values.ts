import { isPlainObject } from "../support/values.js";

interface Model {
  readonly toParam?: unknown;
  readonly id?: unknown;
}

/** The text that a value stands for in a URL, or `undefined` where it stands for none. */
export function toText(value: unknown): string | undefined {
  const model = value as Model | null | undefined;
  const plain =
    typeof model?.toParam === "function" ? model.toParam() : isPlainObject(value) ? value : (model?.id ?? value);
  return Number.isFinite(plain) || /string|bigint|boolean/.test(typeof plain) ? `${plain}` : undefined;
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isOptions(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && typeof value.toParam !== "function";
}
