import type { Routing } from "../routing.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import type { ControllerMap } from "./controllers.js";
import type { RequestFacts } from "./request.js";
import { type Hit, rootPlace, type Seeker, search } from "./search.js";

/** Every verb that a route names, here or in a mounted set. */
export function namedVerbs(routing: Routing): string[] {
  return [...new Set([...routing.withMounted()].flatMap(({ matcher }) => [...matcher.verbs]))];
}

/** Whether a hit has something to run: a route to a missing action does not. */
export function canAnswer({ route, params }: Hit, controllers: ControllerMap): boolean {
  return route.target.kind !== "action" || controllers.handlerFor(route, params) !== undefined;
}

const verbsByRouting = new WeakMap<Routing, string[]>();

/** The verbs, other than the request's own, that a route would take for its path. */
export function allowedVerbs(
  routing: Routing,
  facts: RequestFacts,
  controllers: ControllerMap,
  adapt?: Seeker<true>["adapt"],
): MaybePromise<string[]> {
  const verbs = verbsByRouting.get(routing) ?? namedVerbs(routing);
  verbsByRouting.set(routing, verbs);
  const take = (hit: Hit): true | undefined => canAnswer(hit, controllers) || undefined;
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
