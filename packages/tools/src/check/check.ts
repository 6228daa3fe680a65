import { type Controllers, type Route, type RouteSet, withMounted } from "#core";
import { ControllerMap, findFilterProblems, formatSource, type RouteRecord } from "#core/tooling";
import { expectTable } from "../listing.js";
import { findNameClashes } from "./names.js";
import { createPassingTest } from "./passing.js";
import { findShadows, type Shadow } from "./unreachable.js";
import { type WarningCode, warningsOn } from "./warnings.js";

/** One thing that `check` found. Only a route that is proven never to match is an error. */
export interface Finding {
  /** `turnout check` exits with 1 on an error, and not on a warning. */
  readonly severity: "error" | "warning";
  /** The kind of finding, for code to test. */
  readonly code: "unreachable" | WarningCode;
  /** What is wrong, and how to fix it. */
  readonly message: string;
  /** The route that it is about, with its file and line in `source`. */
  readonly route: RouteRecord;
  /** For an unreachable route, the earlier routes that take its requests. */
  readonly coveredBy?: readonly RouteRecord[];
}

interface CheckOptions {
  /** With the controllers, `check` also finds missing actions, and sees which actions may return `pass`. */
  readonly controllers?: Controllers;
}

/**
 * Finds routes that can never match, and likely mistakes, as `turnout check` does.
 *
 * @example
 * assert.deepEqual(check(routes, { controllers }), []);
 */
export function check(routes: RouteSet, options: CheckOptions = {}): Finding[] {
  const root = expectTable("check", routes);
  const controllers = options.controllers && new ControllerMap(options.controllers);
  const findings: Finding[] = [];
  const said = new Set<string>();
  const seenRegExps = new Set<RegExp>();

  function warn(route: RouteRecord, code: WarningCode, message: string): void {
    // One line, such as a resource's, declares many routes with the same mistake.
    const key = `${formatSource(route.source)} ${message}`;
    if (!said.has(key)) findings.push({ severity: "warning", code, message, route });
    said.add(key);
  }

  const passingOf = createPassingTest(controllers);
  for (const table of withMounted(root)) {
    const shadows = findShadows(table, passingOf);
    for (const route of table.routes) {
      const shadow = shadows.get(route);
      if (shadow) findings.push(unreachable(route, shadow));
      for (const [code, message] of warningsOn(route, table.settings, seenRegExps)) warn(route.record, code, message);
    }
    for (const [record, message] of findNameClashes(table)) warn(record, "name_clash", message);
  }
  for (const { code, message, filter, route } of findFilterProblems(root, (each) => controllers?.actionsOf(each))) {
    const located = `${message} (${formatSource(filter.source)})`;
    if (route) warn(route.record, code === "unknown_action" ? "missing_action" : code, located);
  }
  for (const { route, problem } of controllers?.findMissing(root) ?? [])
    warn(route.record, "missing_action", `Missing action ${problem}`);
  return findings;
}

function unreachable({ record }: Route, { cover, isProven, message }: Shadow): Finding {
  const coveredBy = cover.map((rival) => rival.record);
  return { severity: isProven ? "error" : "warning", code: "unreachable", message, route: record, coveredBy };
}
