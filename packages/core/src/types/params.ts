// The type of `c.params`, from the patterns, defaults and resources that lead to a route.
import type { PatternParams } from "./pattern.js";
import type { Singular, Underscored } from "./singular.js";
import type { Flat, Merged } from "./utilities.js";

/** The id params that enclosing resources give to a route, by where it is declared. */
export interface Ids {
  readonly here: string;
  readonly member: string;
  readonly collection: string;
  readonly shallow: boolean;
}

export interface SameIds<Names extends string, Shallow extends boolean> {
  readonly here: Names;
  readonly member: Names;
  readonly collection: Names;
  readonly shallow: Shallow;
}

export interface PluralIds<Outer extends string, Shallow extends boolean, Noun extends string, Param extends string> {
  readonly here: (Shallow extends true ? never : Outer) | `${Singular<Underscored<Noun>>}_${Param}`;
  readonly member: (Shallow extends true ? never : Outer) | Param;
  readonly collection: Outer;
  readonly shallow: Shallow;
}

export type WithShallow<I extends Ids, Shallow extends boolean> = Omit<I, "shallow"> & { readonly shallow: Shallow };

export type Section = "member" | "collection" | "new";
export type IdsOn<I extends Ids, On> = [On] extends [never]
  ? I["here"]
  : On extends "member"
    ? I["member"]
    : I["collection"];

/** What a scope knows: the params that paths capture, and the defaults. */
export interface Known {
  readonly captured: unknown;
  readonly defaults: unknown;
}

export interface Adding<K extends Known, Path extends string, Defaults> {
  readonly captured: K["captured"] & PatternParams<Path>;
  readonly defaults: Merged<K["defaults"], Defaults>;
}

/** A segment with a default is always there: as text from the path, or as the default. */
type WithDefaults<Captured, Defaults> = [keyof Defaults] extends [never]
  ? Captured
  : Omit<Captured, keyof Defaults> & {
      -readonly [Key in keyof Defaults]: Defaults[Key] | (Key extends keyof Captured ? string : never);
    };

/** Takes the params and not the pattern, so that the compiler reuses its work for routes with the same ones. */
export type ParamsOf<Captured, Defaults, Id extends string> = Flat<
  WithDefaults<Captured & Record<Id, string> & { format?: string }, Defaults>
>;
