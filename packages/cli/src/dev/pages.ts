import { type Context, patternOf, type Reply, type RouteMatch, type RouteTable, rootMountPoint } from "#core";
import { type DevPages, type MissingAction, matchOf, RequestView } from "#core/tooling";
import { isProduction, notFoundReply, type Problem, problemReply, toRow } from "#tools";
import { describeThrown, firstExcerpt } from "./problems.js";

/** The pages for a miss, a thrown error and a missing action. */
export function createPages(table: RouteTable, missing: readonly MissingAction[]): DevPages {
  return {
    missingAction(route) {
      const found = missing.find((each) => each.route === route);
      return found && ((c) => answerMissingAction(c as Context, found));
    },
    async notFound(request) {
      if (isProduction()) return undefined;
      return notFoundReply(rootMountPoint(table, request), new RequestView(request, table, {}));
    },
    error(request, match, error, status) {
      // A status below 500 is an answer that the app means, and its clients must see it as they will in production.
      if (isProduction() || status < 500) return undefined;
      return problemReply({ ...describeThrown(error, status), ...(match && describeMatch(match)) }, request);
    },
  };
}

function answerMissingAction(c: Context, { route, problem }: MissingAction): Reply {
  if (isProduction()) return c.text("Not Implemented", 501);
  const description = {
    status: 501,
    title: "Missing action",
    detail: problem,
    hint: `Write it, or get a stub with: npx turnout generate ${route.record.controller}`,
    source: firstExcerpt([route.record.source]),
  };
  return problemReply({ ...description, ...describeMatch(matchOf(c)) }, c);
}

function describeMatch(match: RouteMatch): Pick<Problem, "route" | "params"> {
  return { route: toRow({ route: match.route, pattern: patternOf(match) }), params: match.params };
}
