import {
  ControllerMap,
  type Controllers,
  findFilterProblems,
  formatSource,
  type Route,
  type RouteRecord,
  type RouteSet,
  withMounted,
} from "#core";
import { expectTable } from "../listing.js";
import { findNameClashes } from "./names.js";
import { createPassingTest } from "./passing.js";
import { findShadows, type Shadow } from "./unreachable.js";
import { type WarningCode, warningsOn } from "./warnings.js";

/** One thing that `check` found. Only a route that is proven never to match is an error. */
export interface Finding {
  readonly severity: "error" | "warning";
  readonly code: "unreachable" | WarningCode;
  readonly message: string;
  readonly route: RouteRecord;
  /** For an unreachable route, the earlier routes that take its requests. */
  readonly coveredBy?: readonly RouteRecord[];
}

/** Finds routes that can never match, and likely slips. Missing actions are looked for if `controllers` is given. */
export function check(routes: RouteSet, options: { readonly controllers?: Controllers } = {}): Finding[] {
  const root = expectTable("check", routes);
  const controllers = options.controllers && new ControllerMap(options.controllers);
  const findings: Finding[] = [];
  const said = new Set<string>();

  function warn(route: RouteRecord, code: WarningCode, message: string): void {
    // One line, such as a resource's, declares many routes with the same slip.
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
      for (const [code, message] of warningsOn(route, table.settings)) warn(route.record, code, message);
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
