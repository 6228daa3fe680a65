import { RouteDefinitionError } from "../errors.js";
import { describeRoute, type Route } from "../route.js";
import type { Routing } from "../routing.js";
import { abandon, isThenable, type MaybePromise } from "../support/promises.js";
import type { Match } from "../types/record.js";
import { targetTooLong } from "../url/target.js";
import type { Check } from "./admit.js";
import type { RequestFacts } from "./request.js";
import { type Hit, rootPlace, type Seeker, search } from "./search.js";

export function findMatch(
  routing: Routing,
  facts: RequestFacts,
  adapt?: Seeker<Match>["adapt"],
): MaybePromise<Match | undefined> {
  const { maxUrlLength } = routing.settings;
  if (facts.url.length > maxUrlLength) throw targetTooLong(maxUrlLength);
  return search(rootPlace(routing, facts), { facts, method: facts.method, take: toMatch, adapt });
}

export function findMatchNow(routing: Routing, facts: RequestFacts): Match | undefined {
  return findMatch(routing, facts, refuseToWait) as Match | undefined;
}

function toMatch({ route, params }: Hit): Match {
  return { route: route.record, params };
}

function refuseToWait(checks: readonly Check[], { record }: Route): Check[] {
  return checks.map((check) => ({
    ...check,
    run(request) {
      const holds = check.run(request);
      if (!isThenable(holds)) return holds;
      abandon(holds);
      const message = `${describeRoute(record)} has an async constraint, which recognize() cannot wait for. Call recognizeAsync().`;
      throw new RouteDefinitionError("async_constraint", message, record.source);
    },
  }));
}
