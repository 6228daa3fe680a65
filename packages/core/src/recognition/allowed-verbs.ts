import { matcherOf } from "../matcher/matcher.js";
import type { Routing } from "../route/route.js";
import { withMounted } from "../route/table.js";
import type { MaybePromise } from "../support/promises.js";
import { andThen } from "../support/promises.js";
import type { Hit } from "./match.js";
import { rootPlace } from "./match.js";
import type { RequestFacts } from "./request.js";
import type { Seeker } from "./search.js";
import { search } from "./search.js";

/** Every verb that a route names, here or in a mounted set. */
export function namedVerbs(routing: Routing): string[] {
  return [...new Set([...withMounted(routing)].flatMap((each) => [...matcherOf(each).verbs]))];
}

const verbsByRouting = new WeakMap<Routing, string[]>();

/** The verbs, other than the request's own, that a route would take for its path. */
export function allowedVerbs(
  routing: Routing,
  facts: RequestFacts,
  controllers: { canAnswer(hit: Hit): boolean },
  adapt?: Seeker<true>["adapt"],
): MaybePromise<string[]> {
  const verbs = verbsByRouting.get(routing) ?? namedVerbs(routing);
  verbsByRouting.set(routing, verbs);
  const take = (hit: Hit): true | undefined => controllers.canAnswer(hit) || undefined;
  return verbs
    .filter((method) => method !== facts.method)
    .reduce<MaybePromise<string[]>>(
      (earlier, method) =>
        andThen(earlier, (allowed) =>
          andThen(search(rootPlace(routing, facts), { facts, method, take, adapt }), (found) =>
            found ? [...allowed, method] : allowed,
          ),
        ),
      [],
    );
}
