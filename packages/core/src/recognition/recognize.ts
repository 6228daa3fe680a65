import type { Route, RouteTable } from "../route/route.js";
import { describeRoute } from "../route/route.js";
import { RouteDefinitionError } from "../support/errors.js";
import type { MaybePromise } from "../support/promises.js";
import { ignoreRejection, isThenable } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import type { Check } from "./checks.js";
import type { RouteMatch } from "./match.js";
import { rootMountPoint } from "./match.js";
import type { IncomingRequest } from "./request.js";
import type { MatchVisitor } from "./search.js";
import { search } from "./search.js";

/** The first route that takes a request. No handler runs. */
export function findMatch(
  table: RouteTable,
  incoming: IncomingRequest,
  adapt?: MatchVisitor<RouteMatch>["adapt"],
): MaybePromise<RouteMatch | undefined> {
  checkUrlLength(incoming.url.length, table.settings.maxUrlLength);
  return search(rootMountPoint(table, incoming), { incoming, method: incoming.method, take: (match) => match, adapt });
}

export function findMatchSync(table: RouteTable, incoming: IncomingRequest): RouteMatch | undefined {
  return findMatch(table, incoming, refuseToWait) as RouteMatch | undefined;
}

function refuseToWait(checks: readonly Check[], { record }: Route): Check[] {
  return checks.map((check) => ({
    ...check,
    run(request) {
      const holds = check.run(request);
      if (!isThenable(holds)) return holds;
      ignoreRejection(holds);
      const message = `${describeRoute(record)} has an async constraint, which recognize() cannot wait for. Call recognizeAsync().`;
      throw new RouteDefinitionError("async_constraint", message, record.source);
    },
  }));
}
