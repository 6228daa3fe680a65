import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Context } from "../context/context.js";
import type { Reply } from "../reply/reply.js";
import type { pass } from "../reply/result.js";
import type { NativeStep } from "../route/route.js";
import type { RouteSchema } from "../support/schema.js";
import type { Query } from "../url/query.js";
import type { WithHeaders } from "./actions.js";
import type {
  AppObject,
  Constraints,
  Listener,
  MountOptions,
  Nothing,
  ResourceOptions,
  RouteOptions,
  ScopeOptions,
  Via,
} from "./options.js";
import type { PatternParams } from "./pattern.js";
import type { Singular, Underscored } from "./singular.js";

/** The id params that enclosing resources give to a route, by where it is declared. */
interface Ids {
  readonly here: string;
  readonly member: string;
  readonly collection: string;
  readonly shallow: boolean;
}

interface SameIds<Names extends string, Shallow extends boolean> {
  readonly here: Names;
  readonly member: Names;
  readonly collection: Names;
  readonly shallow: Shallow;
}

interface PluralIds<Outer extends string, Shallow extends boolean, Noun extends string, Param extends string> {
  readonly here: (Shallow extends true ? never : Outer) | `${Singular<Underscored<Noun>>}_${Param}`;
  readonly member: (Shallow extends true ? never : Outer) | Param;
  readonly collection: Outer;
  readonly shallow: Shallow;
}

type WithShallow<I extends Ids, Shallow extends boolean> = Omit<I, "shallow"> & { readonly shallow: Shallow };

type Section = "member" | "collection" | "new";
type IdsOn<I extends Ids, On> = [On] extends [never] ? I["here"] : On extends "member" ? I["member"] : I["collection"];

/** What a scope knows: the params that paths capture, and the defaults. */
interface Known {
  readonly captured: unknown;
  readonly defaults: unknown;
}

type Merged<Outer, Inner> = Omit<Outer, keyof Inner> & Inner;

interface Adding<K extends Known, Path extends string, Defaults> {
  readonly captured: K["captured"] & PatternParams<Path>;
  readonly defaults: Merged<K["defaults"], Defaults>;
}

type Flat<Fields> = { [Key in keyof Fields]: Fields[Key] } & {};

/** A segment with a default is always there: as text from the path, or as the default. */
type WithDefaults<Captured, Defaults> = [keyof Defaults] extends [never]
  ? Captured
  : Omit<Captured, keyof Defaults> & {
      -readonly [Key in keyof Defaults]: Defaults[Key] | (Key extends keyof Captured ? string : never);
    };

type Parsed<Schema, Part extends string, Otherwise> =
  Schema extends Record<Part, infer S extends StandardSchemaV1> ? StandardSchemaV1.InferOutput<S> : Otherwise;

type WithSchema<P, Schema> = Schema extends { params: infer S extends StandardSchemaV1 }
  ? Omit<P, keyof StandardSchemaV1.InferOutput<S>> & StandardSchemaV1.InferOutput<S>
  : P;

/** Takes the params and not the pattern, so that the compiler reuses its work for routes with the same ones. */
type ParamsOf<Captured, Defaults, Id extends string, Schema> = Flat<
  WithSchema<WithDefaults<Captured & Record<Id, string> & { format?: string }, Defaults>, Schema>
>;

type ContextOf<P, Schema, Q = Parsed<Schema, "query", Query>, B = Parsed<Schema, "body", unknown>> = [Schema] extends [
  { headers: infer S extends StandardSchemaV1 },
]
  ? WithHeaders<Context<P, Q, B>, StandardSchemaV1.InferOutput<S>>
  : Context<P, Q, B>;

type Answer<Schema> = Schema extends { response: infer S extends StandardSchemaV1 }
  ? Eventually<StandardSchemaV1.InferInput<S>>
  : unknown;

type Result<Value> = Value | Reply | Response | typeof pass | undefined;
type Eventually<Value> = Result<Value> | Promise<Result<Value>>;

interface InlineHandler<C, Result> {
  (c: C): Result;
  /** Hides the signature of a function's own `call`, which would leave the `c` of `{ call(c) }` untyped. */
  call?: object;
}

/** `NoInfer` goes on each member: around the union, it would hide them from the compiler's checks of object literals. */
type Target<P, Schema> =
  | string
  | NoInfer<InlineHandler<ContextOf<P, Schema>, Answer<Schema>>>
  | NoInfer<{ call(c: Context<P>): unknown; apply?: undefined }>
  | NativeStep
  | AppObject;

/** Inside a generic call such as `websocket(…)`, a type that is not inferred yet is `never` and not its default. */
type Or<Given, Default> = [Given] extends [never] ? Default : Given;

/** The tuple keeps this alias and its long arguments out of compile errors. */
type TargetOf<K extends Known, I extends Ids, Path extends string, Defaults, Schema, On, App = never> = [
  | Target<
      ParamsOf<
        K["captured"] & PatternParams<Path>,
        Merged<K["defaults"], Or<Defaults, Nothing>>,
        IdsOn<I, On>,
        Or<Schema, Nothing>
      >,
      Or<Schema, Nothing>
    >
  | NodeApp<App>,
][0];

/** A Node app is inferred on its own, since a second kind of function in `Target` would leave `c` untyped. */
type NodeApp<App> = App & (App extends Listener ? (Parameters<App>["length"] extends 0 | 1 ? never : unknown) : never);

/** The options of a route, with its target in `to`. */
interface OptionsWithTarget<Path, Defaults, Schema, On, To> extends RouteOptions<Path, Defaults, Schema, On> {
  readonly to?: To;
}

/**
 * No two signatures of a call take the same number of arguments. The compiler then has one candidate, and reports
 * a slip at its argument, where it would otherwise list every overload. `Needed` is `{ via }` for `match` outside a
 * scope that has one.
 */
interface Verb<K extends Known, I extends Ids, Needed = unknown> {
  // A rest parameter makes the compiler compare mappers by their members, so one under `via` fits a plain `Mapper`.
  (...path: unknown extends Needed ? [path: string] : [path: Needed & string]): void;
  <
    Label extends string,
    Path extends string = Label,
    Defaults extends object = Nothing,
    Schema extends RouteSchema = Nothing,
    On extends Section = never,
    App = never,
  >(
    path: Label,
    target: TargetOf<K, I, Or<Path, Label>, Defaults, Schema, On, App>,
    options: Needed & (RouteOptions<Path, Defaults, Schema, On> | undefined),
  ): void;
  <
    Label extends string,
    Path extends string = Label,
    Defaults extends object = Nothing,
    Schema extends RouteSchema = Nothing,
    On extends Section = never,
    App = never,
    AppInTo = never,
  >(
    path: Label,
    targetOrOptions:
      | (unknown extends Needed ? TargetOf<K, I, Or<Path, Label>, Defaults, Schema, On, App> | undefined : never)
      | (Needed &
          OptionsWithTarget<
            Path,
            Defaults,
            Schema,
            On,
            TargetOf<K, I, Or<Path, Label>, Defaults, Schema, On, AppInTo>
          >),
  ): void;
}

type Block<K extends Known, I extends Ids, Needed> = (r: Mapper<K, I, Needed>) => void;

type AnyResourceOptions = ResourceOptions<string, object, boolean, string, string>;

type AfterVia<Needed, V> = [V] extends [never] ? Needed : unknown;

/** The `r` of a `draw` block. Routes split across files are plain functions of it. */
export interface Mapper<
  K extends Known = { captured: unknown; defaults: unknown },
  I extends Ids = SameIds<never, false>,
  Needed = { readonly via: Via },
> {
  readonly get: Verb<K, I>;
  readonly post: Verb<K, I>;
  readonly put: Verb<K, I>;
  readonly patch: Verb<K, I>;
  readonly delete: Verb<K, I>;
  readonly options: Verb<K, I>;
  readonly head: Verb<K, I>;
  /** A route for the verbs in `via`. */
  readonly match: Verb<K, I, Needed>;

  /** The GET route for `/` of the current scope. */
  root<Defaults extends object = Nothing, Schema extends RouteSchema = Nothing>(
    target: TargetOf<K, I, "", Defaults, Schema, "collection">,
    options: RouteOptions<never, Defaults, Schema, never> | undefined,
  ): void;
  root<Defaults extends object = Nothing, Schema extends RouteSchema = Nothing>(
    targetOrOptions:
      | TargetOf<K, I, "", Defaults, Schema, "collection">
      | OptionsWithTarget<never, Defaults, Schema, never, TargetOf<K, I, "", Defaults, Schema, "collection">>,
  ): void;

  /** index, create, new, edit, show, update and destroy. */
  resources<
    Name extends string,
    Path extends string = Name,
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    As extends string = Name,
    Param extends string = "id",
  >(
    name: Name,
    options: ResourceOptions<Path, Defaults, Shallow, As, Param> | undefined,
    block: NoInfer<Block<Adding<K, Path, Defaults>, PluralIds<I["here"], Shallow, As, Param>, Needed>> | undefined,
  ): void;
  resources<Name extends string>(
    name: Name,
    optionsOrBlock?: AnyResourceOptions | Block<K, PluralIds<I["here"], I["shallow"], Name, "id">, Needed>,
  ): void;

  /** The same without index, for a thing that has no id. */
  resource<Path extends string = "", Defaults extends object = Nothing, Shallow extends boolean = I["shallow"]>(
    name: string,
    options: ResourceOptions<Path, Defaults, Shallow, string, string> | undefined,
    block: NoInfer<Block<Adding<K, Path, Defaults>, SameIds<I["here"], Shallow>, Needed>> | undefined,
  ): void;
  resource(
    name: string,
    optionsOrBlock?: AnyResourceOptions | Block<K, SameIds<I["here"], I["shallow"]>, Needed>,
  ): void;

  member(block: Block<K, SameIds<I["member"], I["shallow"]>, Needed>): void;
  collection(block: Block<K, SameIds<I["collection"], I["shallow"]>, Needed>): void;
  readonly new: (block: Block<K, SameIds<I["collection"], I["shallow"]>, Needed>) => void;
  nested(block: Block<K, SameIds<I["here"], I["shallow"]>, Needed>): void;
  shallow(block: Block<K, WithShallow<I, true>, Needed>): void;

  scope<
    Path extends string = "",
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    V extends Via = never,
    OwnPath extends string = "",
    First = Path,
  >(
    pathOrOptions: Path | Extract<First, string> | (ScopeOptions<OwnPath, Defaults, Shallow> & { readonly via?: V }),
    block: NoInfer<
      Block<Adding<K, First extends string ? Path : OwnPath, Defaults>, WithShallow<I, Shallow>, AfterVia<Needed, V>>
    >,
  ): void;
  scope<
    Path extends string,
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    V extends Via = never,
  >(
    path: Path | undefined,
    options: ScopeOptions<never, Defaults, Shallow> & { readonly via?: V },
    block: NoInfer<Block<Adding<K, Path, Defaults>, WithShallow<I, Shallow>, AfterVia<Needed, V>>>,
  ): void;
  scope(block: Block<K, I, Needed>): void;

  /** A scope whose path, module and name prefix are all `name`. */
  namespace(name: string, block: Block<K, SameIds<I["here"], I["shallow"]>, Needed>): void;
  namespace<
    Path extends string = "",
    Defaults extends object = Nothing,
    Shallow extends boolean = I["shallow"],
    V extends Via = never,
  >(
    name: string,
    options: ScopeOptions<Path, Defaults, Shallow> & { readonly via?: V },
    block: NoInfer<Block<Adding<K, Path, Defaults>, SameIds<I["here"], Shallow>, AfterVia<Needed, V>>>,
  ): void;

  constraints(rule: Constraints, block: Block<K, I, Needed>): void;
  defaults<Defaults extends object>(values: Defaults, block: NoInfer<Block<Adding<K, "", Defaults>, I, Needed>>): void;
  controller(name: string, block: Block<K, I, Needed>): void;

  /** Routes to reuse, through `concerns` or a resource's `concerns` option. */
  concern<Options = Record<string, unknown>>(
    name: string,
    block: (r: Mapper<{ captured: Record<string, string>; defaults: unknown }>, options: Options) => void,
  ): void;
  concerns(names: string | readonly string[], options?: object): void;

  /** Hands every path under `at` to another app or route set. */
  mount(app: AppObject | Listener, at: string | MountOptions): void;

  /** A custom helper. It returns a URL, a path, `[name, ...values]` or `{ controller, action, ...params }`. */
  direct<Values extends unknown[]>(name: string, helper: (...values: Values) => string | URL | object): void;
}
