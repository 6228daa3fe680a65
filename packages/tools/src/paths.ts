import { sep } from "node:path";
import { isPlainObject } from "#core";

/** Writes the files in a report, in messages too, relative to the working directory. */
export function shortenPaths<Report>(report: Report): Report {
  const root = process.cwd() + sep;
  // In the file system's root there is nothing to take off.
  if (root.length < 3) return report;
  if (typeof report === "string") return report.replaceAll(root, "") as Report;
  if (Array.isArray(report)) return report.map(shortenPaths) as Report;
  if (!isPlainObject(report)) return report;
  // Params, URLs and patterns are the user's own text, however much they look like files.
  const isUsersText = (key: string): boolean => ["params", "url", "pattern", "target", "middleware"].includes(key);
  return Object.fromEntries(
    Object.entries(report).map(([key, value]) => [key, isUsersText(key) ? value : shortenPaths(value)]),
  ) as Report;
}
