// What a route's types take from the options of the route and of the scopes around it, apart from params.
import type { ResponsesIn } from "./schemas.js";
import type { EntriesOf, ProvidedBy, Provides } from "./state.js";
import type { ActionKey, Field, Merged, Or } from "./utilities.js";

export interface Inherited {
  /** The entries of `use` that hold a `provide`, outermost first. */
  readonly use: readonly unknown[];
  /** The response schemas by status. */
  readonly responses: unknown;
  /** The `schema` option of the nearest resource. */
  readonly byAction: unknown;
  /** Between slashes, as in `"/admin/"`. */
  readonly module: string;
  readonly controller: unknown;
  /** `never` where each route's path names its action. */
  readonly action: unknown;
  /** `false` unless `use` or `byAction` holds anything, which makes a route's types depend on its action. */
  readonly variesByRoute: boolean;
}

/** A route function may run under any scope, so the controller is not known. */
export interface AtRoot extends Inherited {
  readonly use: [];
  readonly module: "/";
  readonly action: never;
  readonly variesByRoute: false;
}

/**
 * TypeScript 5 still takes the object literals in `Given` for newly written ones, and so finds excess properties in
 * each test such as `extends { response: … }`. A copy has none. A library's schemas stay as they are.
 */
type Copied<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? "static" extends keyof Value
    ? Value
    : { [Key in keyof Value]: Copied<Value[Key]> }
  : Value;

export type SchemaIn<Options> = Copied<Field<Options, "schema", unknown>>;

type ModuleIn<Outer extends string, Name> = [Name] extends [never]
  ? Outer
  : Name extends string
    ? `${Outer}${Name}/`
    : string;

/** Inside a scope with the options `Given`. `Module` and `Controller` are what the call implies without them. */
export interface Inside<Outer extends Inherited, Given, Module = never, Controller = Outer["controller"]> {
  readonly use: [...Outer["use"], ...EntriesOf<Field<Given, "use", []>, this["module"]>];
  readonly responses: "schema" extends keyof Given
    ? Merged<Outer["responses"], ResponsesIn<SchemaIn<Given>>>
    : Outer["responses"];
  readonly byAction: Outer["byAction"];
  readonly module: ModuleIn<Outer["module"], Field<Given, "module", Module>>;
  readonly controller: Field<Given, "controller", Controller>;
  readonly action: Field<Given, "action", Outer["action"]>;
  readonly variesByRoute: Outer["variesByRoute"] | Provides<Field<Given, "use", []>>;
}

export interface InsideResource<Outer extends Inherited, Given, Controller>
  extends Omit<Inside<Outer, Given, never, Controller>, "byAction" | "variesByRoute"> {
  readonly variesByRoute: "schema" extends keyof Given ? true : Inside<Outer, Given>["variesByRoute"];
  readonly byAction: SchemaIn<Given>;
}

type Text<Value> = [Value] extends [string] ? Value : string;

/** What `provide` leaves in `c.state` for a route. `Label` is the first argument of its call. */
export type ProvidedFor<Route extends Inherited, Label> = ProvidedBy<
  Route["use"],
  { controller: `${Route["module"]}${Text<Route["controller"]>}`; action: Text<Or<Route["action"], Label>> }
>;

/** What a resource's `schema` has for a custom action. */
export type SchemaByAction<ByAction, Action> = unknown extends ByAction
  ? unknown
  : Or<
      { [Key in keyof ByAction]: ActionKey<Key> extends ActionKey<Action> ? ByAction[Key] : never }[keyof ByAction],
      unknown
    >;
