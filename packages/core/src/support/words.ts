export function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_+([^_])/g, (_, letter: string) => letter.toUpperCase());
}

/** One key for all spellings of a controller's name: `line_items`, `line-items` and `LineItems`. */
export function looseName(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

/** One key for all spellings that reach the same method: `mark_read`, `mark-read` and `markRead`. */
export function actionKey(name: string): string {
  return camelCase(name.replaceAll("-", "_"));
}
