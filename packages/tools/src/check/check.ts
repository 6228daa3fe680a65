import type { Controllers, Params, Route, RouteRecord, RouteSet, RouteTable } from "#core";
import { ControllerMap, describeRoute, formatSource, isDynamic, withMounted } from "#core";
import { expectTable } from "../listing.js";
import { findCover } from "./cover.js";
import type { WarningCode } from "./warnings.js";
import { warningsOn } from "./warnings.js";

/** One thing that `check` found. Only a route that can never match is an error. */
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

  function warn(route: Route, code: WarningCode, message: string): void {
    // One line, such as a resource's, declares many routes with the same slip.
    const key = `${formatSource(route.record.source)} ${message}`;
    if (!said.has(key)) findings.push({ severity: "warning", code, message, route: route.record });
    said.add(key);
  }

  for (const table of withMounted(root)) {
    for (const route of table.routes) {
      const unreachable = findUnreachable(table, route, controllers);
      if (unreachable) findings.push(unreachable);
      for (const [code, message] of warningsOn(route)) warn(route, code, message);
    }
  }
  for (const { route, problem } of controllers?.findMissing(root) ?? [])
    warn(route, "missing_action", `Missing action ${problem}`);
  return findings;
}

function findUnreachable(table: RouteTable, route: Route, controllers: ControllerMap | undefined): Finding | undefined {
  const cover = findCover(table, route, (earlier) => holdsWhenever(earlier, route) && !mayPass(earlier, controllers));
  if (!cover) return undefined;
  const coveredBy = cover.map(({ record }) => record);
  const rivals = coveredBy.map((record) => `${describeRoute(record)} (${formatSource(record.source)})`).join(" and ");
  const message = `This route can never match: ${rivals} ${cover.length > 1 ? "take" : "takes"} all its requests first. Declare it earlier, or remove it.`;
  return { severity: "error", code: "unreachable", message, route: route.record, coveredBy };
}

/** Whether the constraints of `earlier` that lie outside its pattern hold for every request that `route` takes. */
function holdsWhenever(earlier: Route, route: Route): boolean {
  if (earlier.rules.length > 0 || Object.values(earlier.segments).some(({ test }) => test)) return false;
  return earlier.conditions.every(
    ({ key, declared }) =>
      typeof declared !== "function" &&
      route.conditions.some((other) => other.key === key && other.declared === declared),
  );
}

/** Whether a route may hand a request on. For a user's code, the sign is that it names `pass`. */
function mayPass(route: Route, controllers: ControllerMap | undefined): boolean {
  const { target } = route;
  const namesPass = (code: unknown): boolean => typeof code === "function" && /\bpass\b/.test(code.toString());
  if (route.use.some(namesPass)) return true;
  switch (target.kind) {
    case "action":
      return isDynamic(route) || namesPass(controllers?.handlerFor(route, route.defaults as Params));
    case "handler":
      return namesPass(target.handle);
    case "app":
      return target.appKind === "connect" || target.appKind === "express" || target.appKind === "router";
    default:
      return true;
  }
}
