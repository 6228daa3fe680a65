import { type Dispatcher, isThenable } from "#core";
import type { HostExchange } from "./exchange.js";

/** Dispatches for a host that works with callbacks. Exactly one of the two is called, or neither if a route answers. */
export function serve(
  dispatcher: Dispatcher,
  exchange: HostExchange,
  onMiss: () => void,
  onError: (error: object) => void,
): void {
  let outcome: boolean | Promise<boolean>;
  try {
    outcome = dispatcher.dispatch(exchange);
  } catch (error) {
    onError(exchange.failure(error));
    return;
  }
  if (isThenable(outcome)) {
    outcome.then(
      (answered) => answered || onMiss(),
      (error) => onError(exchange.failure(error)),
    );
  } else if (!outcome) onMiss();
}
