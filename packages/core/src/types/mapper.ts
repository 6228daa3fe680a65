import type { AtRoot, Inherited, Inside, InsideResource } from "./inherited.js";
import type {
  AppObject,
  Constraints,
  Listener,
  MountOptions,
  ResourceOptions,
  RouteOptions,
  ScopeOptions,
  Via,
} from "./options.js";
import type { Adding, Ids, IdsOn, Known, ParamsOf, PluralIds, SameIds, Section, WithShallow } from "./params.js";
import type { PatternParams } from "./pattern.js";
import type { RouteSchema } from "./schemas.js";
import type { DeclaredOrNone, NodeApp, Target, UntypedHandler } from "./target.js";
import type { Merged, Nothing, Or } from "./utilities.js";
import type { Written } from "./written.js";

/** The condition always holds. It makes the compiler work this out once for a route, and not for each kind of target. */
type ParamsAt<K extends Known, I extends Ids, Path extends string, Defaults, On> = [On] extends [unknown]
  ? ParamsOf<K["captured"] & PatternParams<Path>, Merged<K["defaults"], Or<Defaults, Nothing>>, IdsOn<I, On>>
  : never;

/** `P` has the params before any schema. The tuple keeps this alias and its long arguments out of compile errors. */
type TargetOf<P, G extends Inherited, Label, Schema, Given, App, D = DeclaredOrNone<G, Label, Given>> = [
  Target<P, Schema, D> | UntypedHandler<App, P, Schema, D> | NodeApp<App>,
][0];

/** The options of a route, with its target in `to`. */
interface OptionsWithTarget<Path, Defaults, Schema, On, To> extends RouteOptions<Path, Defaults, Schema, On> {
  /** The target: `"controller#action"`, a handler, a redirect or an app. */
  readonly to?: To;
}

/**
 * No two signatures of a call take the same number of arguments. The compiler then has one candidate, and reports
 * a slip at its argument, where it would otherwise list every overload. `Needed` is `{ via }` for `match` outside a
 * scope that has one.
 */
interface Verb<K extends Known, I extends Ids, G extends Inherited, Needed = unknown> {
  // A rest parameter makes the compiler compare mappers by their members, so one under `via` fits a plain `Mapper`.
  (...path: unknown extends Needed ? [path: string] : [path: Needed & string]): void;
  <
    Label extends string,
    Path extends string = Label,
    Defaults extends object = Nothing,
    const Schema extends RouteSchema = Nothing,
    On extends Section = never,
    App = never,
    Given = unknown,
  >(
    path: Label,
    target: TargetOf<ParamsAt<K, I, Or<Path, Label>, Defaults, On>, G, Label, Schema, Given, App>,
    options: Written<Needed & RouteOptions<Path, Defaults, Schema, On>, G, Given> | (Needed & undefined),
  ): void;
  <
    Label extends string,
    Path extends string = Label,
    Defaults extends object = Nothing,
    const Schema extends RouteSchema = Nothing,
    On extends Section = never,
    App = never,
    AppInTo = never,
    Given = unknown,
  >(
    path: Label,
    targetOrOptions:
      | (unknown extends Needed
          ? TargetOf<ParamsAt<K, I, Or<Path, Label>, Defaults, On>, G, Label, Schema, Given, App> | undefined
          : never)
      | Written<
          Needed &
            OptionsWithTarget<
              Path,
              Defaults,
              Schema,
              On,
              TargetOf<ParamsAt<K, I, Or<Path, Label>, Defaults, On>, G, Label, Schema, Given, AppInTo>
            >,
          G,
          Given
        >,
  ): void;
}

type RootTarget<K extends Known, I extends Ids, G extends Inherited, Defaults, Schema, Given, App> = TargetOf<
  ParamsAt<K, I, "", Defaults, "collection">,
  G,
  "/",
  Schema,
  Given,
  App
>;

type Block<K extends Known, I extends Ids, Needed, G extends Inherited> = (r: Mapper<K, I, Needed, G>) => void;

type AnyResourceOptions = ResourceOptions<string, object, boolean, string, string>;

type AfterVia<Needed, V> = [V] extends [never] ? Needed : unknown;

/** The `r` of a `draw` block. Routes split across files are plain functions of it. */
export interface Mapper<
  K extends Known = Known,
  I extends Ids = SameIds<never, false>,
  Needed = {
    /** The verbs: one, a list, or `"all"`. */
    readonly via: Via;
  },
  G extends Inherited = AtRoot,
> {
  /** A route for GET, which also answers HEAD. */
  readonly get: Verb<K, I, G>;
  /** A route for POST. */
  readonly post: Verb<K, I, G>;
  /** A route for PUT. */
  readonly put: Verb<K, I, G>;
  /** A route for PATCH. */
  readonly patch: Verb<K, I, G>;
  /** A route for DELETE. */
  readonly delete: Verb<K, I, G>;
  /** A route for OPTIONS. */
  readonly options: Verb<K, I, G>;
  /** A route for HEAD. */
  readonly head: Verb<K, I, G>;
  /** A route for the verbs in `via`. */
  readonly match: Verb<K, I, G, Needed>;

  /** The GET route for `/` of the current scope. */
  root<Defaults extends object = Nothing, const Schema extends RouteSchema = Nothing, App = never, Given = unknown>(
    target: RootTarget<K, I, G, Defaults, Schema, Given, App>,
    options: Written<RouteOptions<never, Defaults, Schema, never>, G, Given> | undefined,
  ): void;
  root<Defaults extends object = Nothing, const Schema extends RouteSchema = Nothing, App = never, Given = unknown>(
    targetOrOptions:
      | RootTarget<K, I, G, Defaults, Schema, Given, App>
      | Written<
          OptionsWithTarget<never, Defaults, Schema, never, RootTarget<K, I, G, Defaults, Schema, Given, App>>,
          G,
          Given
        >,
  ): void;

  /** index, create, new, edit, show, update and destroy. */
  resources<
    Name extends string,
    Path extends string = Name,
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    As extends string = Name,
    Param extends string = "id",
    Given = unknown,
  >(
    name: Name,
    options: Written<ResourceOptions<Path, Defaults, Shallow, As, Param>, G, Given> | undefined,
    block:
      | NoInfer<
          Block<
            Adding<K, Path, Defaults>,
            PluralIds<I["here"], Shallow, As, Param>,
            Needed,
            InsideResource<G, Given, Name>
          >
        >
      | undefined,
  ): void;
  resources<Name extends string, Given = unknown>(
    name: Name,
    optionsOrBlock?:
      | Written<AnyResourceOptions, G, Given>
      | Block<K, PluralIds<I["here"], I["shallow"], Name, "id">, Needed, InsideResource<G, unknown, Name>>,
  ): void;

  /** The same without index, for a thing that has no id. */
  resource<
    Path extends string = "",
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    Given = unknown,
  >(
    name: string,
    options: Written<ResourceOptions<Path, Defaults, Shallow, string, string>, G, Given> | undefined,
    block:
      | NoInfer<Block<Adding<K, Path, Defaults>, SameIds<I["here"], Shallow>, Needed, InsideResource<G, Given, string>>>
      | undefined,
  ): void;
  resource<Given = unknown>(
    name: string,
    optionsOrBlock?:
      | Written<AnyResourceOptions, G, Given>
      | Block<K, SameIds<I["here"], I["shallow"]>, Needed, InsideResource<G, unknown, string>>,
  ): void;

  /** Routes for one record of the resource: `/photos/:id/preview`. */
  member(block: Block<K, SameIds<I["member"], I["shallow"]>, Needed, G>): void;
  /** Routes for the resource as a whole: `/photos/search`. */
  collection(block: Block<K, SameIds<I["collection"], I["shallow"]>, Needed, G>): void;
  /** Routes under the resource's form for a new record: `/photos/new/preview`. */
  readonly new: (block: Block<K, SameIds<I["collection"], I["shallow"]>, Needed, G>) => void;
  /** Routes under one record, as nested resources are: `/photos/:photo_id/likes`. */
  nested(block: Block<K, SameIds<I["here"], I["shallow"]>, Needed, G>): void;
  /** Makes each resource inside shallow. */
  shallow(block: Block<K, WithShallow<I, true>, Needed, G>): void;

  /** Gives the routes inside a path prefix, options, or both. */
  scope<
    Path extends string = "",
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    V extends Via = never,
    OwnPath extends string = "",
    First = Path,
    Given = unknown,
  >(
    pathOrOptions:
      | Path
      | Extract<First, string>
      | Written<ScopeOptions<OwnPath, Defaults, Shallow> & { readonly via?: V }, G, Given>,
    block: NoInfer<
      Block<
        Adding<K, First extends string ? Path : OwnPath, Defaults>,
        WithShallow<I, Shallow>,
        AfterVia<Needed, V>,
        Inside<G, Given>
      >
    >,
  ): void;
  scope<
    Path extends string,
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    V extends Via = never,
    Given = unknown,
  >(
    path: Path | undefined,
    options: Written<ScopeOptions<never, Defaults, Shallow> & { readonly via?: V }, G, Given>,
    block: NoInfer<Block<Adding<K, Path, Defaults>, WithShallow<I, Shallow>, AfterVia<Needed, V>, Inside<G, Given>>>,
  ): void;
  scope(block: Block<K, I, Needed, G>): void;

  /** A scope whose path, module and name prefix are all `name`. */
  namespace<Name extends string>(
    name: Name,
    block: NoInfer<Block<K, SameIds<I["here"], I["shallow"]>, Needed, Inside<G, unknown, Name>>>,
  ): void;
  namespace<
    Path extends string = "",
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    V extends Via = never,
    Name extends string = string,
    Given = unknown,
  >(
    name: Name,
    options: Written<ScopeOptions<Path, Defaults, Shallow> & { readonly via?: V }, G, Given>,
    block: NoInfer<
      Block<Adding<K, Path, Defaults>, SameIds<I["here"], Shallow>, AfterVia<Needed, V>, Inside<G, Given, Name>>
    >,
  ): void;

  /** Puts `rule` on each route inside. */
  constraints(rule: Constraints, block: Block<K, I, Needed, G>): void;
  /** Gives each route inside these default params. */
  defaults<Defaults extends object>(
    values: Defaults,
    block: NoInfer<Block<Adding<K, "", Defaults>, I, Needed, G>>,
  ): void;
  /** The controller of each route inside that names none. */
  controller<Name extends string>(
    name: Name,
    block: NoInfer<Block<K, I, Needed, Inside<G, { controller: Name }>>>,
  ): void;

  /** Routes to reuse, through `concerns` or a resource's `concerns` option. */
  concern<Options = Record<string, unknown>>(
    name: string,
    block: (r: Mapper<{ captured: Record<string, string>; defaults: unknown }>, options: Options) => void,
  ): void;
  /** Declares the routes of these concerns here. */
  concerns(names: string | readonly string[], options?: object): void;

  /** Hands every path under `at` to another app or route set. */
  mount(app: AppObject | Listener, at: string | MountOptions): void;

  /** A custom helper. It returns a URL, a path, `[name, ...values]` or `{ controller, action, ...params }`. */
  direct<Values extends unknown[]>(name: string, helper: (...values: Values) => string | URL | object): void;
}
