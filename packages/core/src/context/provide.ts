import type { State } from "../exchange/state.js";
import { isReply, type Reply } from "../reply/reply.js";
import { pass } from "../reply/result.js";
import { isResponse } from "../reply/web-response.js";
import { PROVISION, type Provision } from "../route/provision.js";
import { TARGET } from "../route/target.js";
import { HttpError } from "../support/errors.js";
import { badOption } from "../support/options.js";
import { andThen } from "../support/promises.js";
import { isObjectLike, show } from "../support/values.js";
import type { Context, Middleware } from "./context.js";
import { exchangeOf } from "./context-internals.js";
import { refuseDroppedReply } from "./dropped-reply.js";

/** The results of a `load` that end the request, and so never reach `c.state`. */
// biome-ignore lint/suspicious/noConfusingVoidType: a load without a return statement gives undefined
type Refusal = Reply | Response | typeof pass | null | undefined | void;

/** By `stack`, since any record with a name and a message has the required members of `Error`. */
type WithoutErrors<Value> = Value extends Error ? ("stack" extends keyof Value ? never : Value) : Value;

type Loadable<Key extends string> = State[Key] | Refusal | Error;

/** What `provide` returns: middleware that leaves a `Value` in `c.state[Key]`. `C` is the context that it asks for. */
// An intersection, since the compiler types a generic call that returns a plain function only after the handler beside it.
export type Provider<Key extends string = string, Value = unknown, C = Context> = Middleware & {
  readonly [PROVISION]: Provision<Key, (c: C) => Value>;
};

/**
 * Middleware that puts what `load` gives in `c.state[key]`. A reply, a `Response` or `pass` answers instead, and
 * `null` or `undefined` is a 404. So behind it the key is always there, and is typed so.
 *
 * @example
 * const loadAlbum = provide("album", (c) => db.albums.find(c.params.id));
 * r.get("albums/:id", (c) => c.state.album.title, { use: [loadAlbum] });
 */
export function provide<
  Key extends string,
  Result extends Loadable<Key> | PromiseLike<Loadable<Key>>,
  C extends Context = Context,
>(key: Key, load: (c: C) => Result): Provider<Key, WithoutErrors<Exclude<Awaited<Result>, Refusal>>, C>;
export function provide(key: string, load: (c: Context) => unknown): Middleware {
  // Assigning to __proto__ would replace the prototype of c.state.
  if (typeof key !== "string" || key === "" || key === "__proto__")
    throw badOption(`provide() cannot use ${show(key)} as a key of c.state. Give a name, as in provide("user", load).`);
  if (typeof load !== "function" || load.length > 1)
    throw badOption(`provide("${key}") got ${show(load)}. Give a function (c) => value, which takes no next().`);

  const middleware: Middleware = (c, next) =>
    andThen(load(c), (value) => {
      if (isAnswer(value) || (value === undefined && isAnsweredOnHost(c))) return value;
      if (value === null || value === undefined) throw new HttpError(404, "Not Found", { code: "not_found" });
      c.state[key] = value;
      return next();
    });
  return Object.defineProperties(middleware, {
    name: { value: `provide(${key})` },
    [PROVISION]: { value: { key, load } },
  });
}

/** An error, or a `redirect()` in place of `c.redirect()`, was meant to refuse. Both throw as a handler's result does. */
function isAnswer(value: unknown): boolean {
  if (!isObjectLike(value)) return value === pass;
  return isReply(value) || isResponse(value) || value instanceof Error || TARGET in value;
}

/** For a `load` that returned nothing. Throws where it built a reply and forgot `return`, which is no 404. */
function isAnsweredOnHost(c: Context): boolean {
  const exchange = exchangeOf(c);
  if (!exchange) return false;
  refuseDroppedReply(exchange, "middleware");
  return exchange.response.isAnswered(undefined);
}
