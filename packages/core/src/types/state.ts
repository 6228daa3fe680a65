// Follows `provide` through `use` lists, to type `c.state`. route/filters.ts has the same rules for run time.
import type { State } from "../exchange/state.js";
import type { PROVISION, Provision } from "../route/provision.js";
import type { ActionKey, Field, IsOne, Nothing } from "./utilities.js";

/** One entry of `use` that may hold a `provide`. Its filter's names are relative to `module`. */
interface Entry<Run = unknown, Only = unknown, Except = unknown, Module = unknown> {
  readonly run: Run;
  readonly only: Only;
  readonly except: Except;
  readonly module: Module;
}

interface Providing {
  readonly [PROVISION]: Provision<string, (c: never) => unknown>;
}

type RunOf<Given> = Given extends unknown ? Field<Given, "run", Given> : never;
type Option<Given, Key> = Given extends unknown ? Field<Given, Key, undefined> : never;

type EntryOf<Given, Module, Only = Option<Given, "only">> = [Extract<RunOf<Given>, Providing>] extends [never]
  ? []
  : [Entry<RunOf<Given>, Only, Option<Given, "except">, Module>];

type NotProviding = object & { readonly [PROVISION]?: undefined };

/** The first test has a form that the compiler decides even where a route function is generic in its middleware. */
export type EntriesOf<Use, Module> = { use: Use } extends {
  use: infer _ extends readonly (NotProviding & { readonly run?: NotProviding })[];
}
  ? []
  : EntriesIn<Use, Module>;

/** An array that is no tuple may lack any of its items, so they count as filtered by names that are not known. */
type EntriesIn<Use, Module> = Use extends readonly [infer First, ...infer Rest]
  ? [...EntryOf<First, Module>, ...EntriesIn<Rest, Module>]
  : Use extends readonly [...infer Rest, infer Last]
    ? [...EntriesIn<Rest, Module>, ...EntryOf<Last, Module>]
    : Use extends readonly (infer Item)[]
      ? EntryOf<Item, Module, string>
      : [];

/** Whether a list of middleware may hold a `provide`. */
export type Provides<Use> = EntriesOf<Use, never> extends [] ? false : true;

/** The name that filters know a route by. A part that the types cannot tell is `string`. */
interface RouteName {
  readonly controller: unknown;
  readonly action: unknown;
}

/** `boolean` where it cannot be told. */
type IsSame<A, B> = [IsOne<A>, IsOne<B>] extends [true, true] ? (A extends B ? true : false) : boolean;

type ControllerKey<Name> = Name extends `${string}${"//"}${string}` ? string : Lowercase<ActionKey<Name>>;

/** `Module` starts with a slash and ends with one, so a name that leaves its module with a slash makes two. */
type IsNamed<Name, Module, Route extends RouteName> = Name extends `${infer Controller}#${infer Action}`
  ? Both<
      IsSame<ActionKey<Action>, ActionKey<Route["action"]>>,
      IsSame<ControllerKey<`${Module & string}${Controller}`>, ControllerKey<Route["controller"]>>
    >
  : IsSame<ActionKey<Name>, ActionKey<Route["action"]>>;

type Both<A, B> = A extends true ? B : false;

type IsSurelyListed<Names, Module, Route extends RouteName> = Names extends readonly [infer First, ...infer Rest]
  ? [IsNamed<First, Module, Route>] extends [true]
    ? true
    : IsSurelyListed<Rest, Module, Route>
  : Names extends string
    ? IsNamed<Names, Module, Route>
    : false;

type MayBeListed<Names, Module, Route extends RouteName> = Names extends undefined
  ? false
  : IsNamed<Names extends readonly (infer Name)[] ? Name : Names, Module, Route>;

type SurelyRuns<E extends Entry, Route extends RouteName> =
  true extends MayBeListed<E["except"], E["module"], Route>
    ? false
    : [E["only"]] extends [undefined]
      ? true
      : IsSurelyListed<E["only"], E["module"], Route>;

type KeyOf<Run> = Run extends Providing ? Run[typeof PROVISION]["key"] : undefined;
type ValueOf<Run, Key> = Run extends Providing
  ? Key extends KeyOf<Run>
    ? ReturnType<Run[typeof PROVISION]["load"]>
    : never
  : never;
type KnownKeys<Key> = Key extends string ? (IsOne<Key> extends true ? Key : never) : never;

type After<Found, Run, IsSure, Key = KeyOf<Run>> = [IsSure | IsOne<Key>] extends [true]
  ? Omit<Found, Key & string> & Record<Key & string, ValueOf<Run, Key>>
  : { [Old in keyof Found]: Found[Old] | ValueOf<Run, Old> } & {
      [New in Exclude<KnownKeys<Key>, keyof Found>]?: ValueOf<Run, New>;
    };

/** What `Entries` leave in `c.state` for a route. A key is optional unless its `provide` has surely run. */
export type ProvidedBy<Entries, Route extends RouteName, Found = unknown> = Entries extends [
  infer E extends Entry,
  ...infer Rest,
]
  ? ProvidedBy<Rest, Route, After<Found, E["run"], SurelyRuns<E, Route>>>
  : Found;

type RequiredKeys<Fields> = keyof { [Key in keyof Fields as Nothing extends Pick<Fields, Key> ? never : Key]: true };

type NeedsOf<Run> = Run extends { readonly [PROVISION]: { load(c: infer C extends { state: unknown }): unknown } }
  ? Exclude<RequiredKeys<C["state"]>, RequiredKeys<State>>
  : never;

/** The keys that the `c` of a `load` is declared to have, and that no `provide` before it gives. */
export type UnmetNeeds<Entries> = Entries extends [...infer Before extends Entry[], infer Last extends Entry]
  ? Exclude<NeedsOf<Last["run"]>, KeyOf<Before[number]["run"]>> | UnmetNeeds<Before>
  : never;
