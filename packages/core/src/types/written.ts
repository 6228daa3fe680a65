// Lets the compiler see a call's options as they were written, while it checks them against their declared type.
import type { Params } from "../pattern/params.js";
import type { PROVISION } from "../route/provision.js";
import type { Query } from "../url/query.js";
import type { TypedContext } from "./handler.js";
import type { Inherited, Inside, ProvidedFor } from "./inherited.js";
import type { Provides, UnmetNeeds } from "./state.js";
import type { IsErased, Literals } from "./utilities.js";

/** The options of a call in the scope `G`: checked as `Options`, and inferred as `Given`. */
export type Written<Options, G extends Inherited, Given> = (Options & NeedsMet<G, Given>) | Hints<G, Given>;

/** The options that `Given` holds. */
type InferredKey = "use" | "action" | "controller" | "module" | "schema" | "fastify";

/** Always `never`, so it accepts nothing. Until `Given` is known, the compiler takes hints from the other branch. */
type Hints<G extends Inherited, Given> = [Given] extends [unknown]
  ? never
  : TwoDeep<Given> | KeptLiteral | { use?: readonly (Load<G> | { run: Load<G> })[] };

/**
 * An object or list that holds an untyped function, such as `(c, next) => …`, cannot be inferred as a whole before the
 * handler is typed. Through a mapped type, its other members can.
 */
type TwoDeep<Given> = {
  [Key in keyof Given & InferredKey]: Given[Key] | { [Item in keyof Given[Key]]: Given[Key][Item] };
};

type KeptLiteral = { [Key in InferredKey]?: Literals };

/** Gives the `c` of a `provide` that is written inline what the enclosing scopes have provided. */
interface Load<G extends Inherited> {
  readonly [PROVISION]: {
    load(c: TypedContext<Params, Query, unknown, ProvidedFor<G, string>, unknown, unknown>): unknown;
  };
}

/** Where a `load` reads a key that nothing before it provides, this asks for a property whose name says so. */
type NeedsMet<G extends Inherited, Given> = "use" extends keyof Given
  ? IsErased<Given> extends true
    ? unknown
    : Provides<Given["use"]> extends false
      ? unknown
      : Record<`provide('${UnmetNeeds<Inside<G, Given>["use"]> & string}') must come first`, never>
  : unknown;
