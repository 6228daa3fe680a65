import type { Route, Routing } from "../route/route.js";
import { describeRoute } from "../route/route.js";
import { RouteDefinitionError } from "../support/errors.js";
import type { MaybePromise } from "../support/promises.js";
import { abandon, isThenable } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import type { Check } from "./checks.js";
import type { Hit } from "./match.js";
import { rootPlace } from "./match.js";
import type { RequestFacts } from "./request.js";
import type { Seeker } from "./search.js";
import { search } from "./search.js";

/** The first route that takes a request. No handler runs. */
export function findHit(
  routing: Routing,
  facts: RequestFacts,
  adapt?: Seeker<Hit>["adapt"],
): MaybePromise<Hit | undefined> {
  checkUrlLength(facts.url.length, routing.settings.maxUrlLength);
  return search(rootPlace(routing, facts), { facts, method: facts.method, take: (hit) => hit, adapt });
}

export function findHitNow(routing: Routing, facts: RequestFacts): Hit | undefined {
  return findHit(routing, facts, refuseToWait) as Hit | undefined;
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
