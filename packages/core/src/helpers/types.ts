import type { Register } from "../support/register.js";

/** What fills a segment. A record stands for the result of its `toParam()`, or else, if it is a class instance, its `id`. */
export type PathValue =
  string | number | bigint | { toParam(): string | number | bigint } | { readonly id: string | number | bigint };

/** The last argument of a helper. A key that names neither a segment nor an option here goes into the query. */
export interface UrlOptions {
  readonly anchor?: PathValue | null;
  readonly host?: string;
  readonly protocol?: string;
  readonly port?: number | string | false | null;
  readonly subdomain?: PathValue | false | null;
  readonly domain?: string;
  /** Query keys with no other meaning: the place for keys that a visitor chose. */
  readonly params?: object;
  readonly trailingSlash?: boolean;
  readonly scriptName?: string;
  readonly [key: string]: unknown;
}

type LooseArguments = (PathValue | readonly PathValue[] | UrlOptions | null | undefined)[];

/** What `turnout types` records of a named route. */
interface Signature {
  /** Required segments, then optional ones: the order of values by position. */
  readonly order: readonly string[];
  /** The segments that have no default. */
  readonly needs: string;
  readonly globs: string;
}

type ValueOf<S extends Signature, Name> =
  | (Name extends S["globs"] ? PathValue | readonly PathValue[] : PathValue)
  | (Name extends S["needs"] ? never : null | undefined);

type OptionsFor<S extends Signature, Left extends string> = UrlOptions & {
  readonly [Name in Extract<Left, S["needs"]>]: ValueOf<S, Name>;
} & { readonly [Name in Exclude<Left, S["needs"]>]?: ValueOf<S, Name> };

/** Any number of values by position, then the rest by name. */
type ArgumentsOf<S extends Signature, Left extends readonly string[] = S["order"], Given extends unknown[] = []> =
  | ([Extract<Left[number], S["needs"]>] extends [never]
      ? [...Given, options?: OptionsFor<S, Left[number]>]
      : [...Given, options: OptionsFor<S, Left[number]>])
  | (Left extends readonly [infer Name, ...infer Rest extends string[]]
      ? ArgumentsOf<S, Rest, [...Given, ValueOf<S, Name>]>
      : never);

/** A custom helper takes whatever its function does. */
type Arguments<S> = S extends Signature ? ArgumentsOf<S> : unknown[];

/** The name of a route, as Rails spells it. */
export type RouteName = Register extends { names: infer Names } ? keyof Names & string : string;

export type ArgumentsFor<Name> = Register extends { names: infer Names }
  ? Name extends keyof Names
    ? Arguments<Names[Name]>
    : never
  : LooseArguments;

type HelperFor<S> = (...values: Arguments<S>) => string;

/** One function per named route, in camel case. */
export type Helpers = Register extends { helpers: infer Names }
  ? { readonly [Helper in keyof Names]: HelperFor<Names[Helper]> }
  : { readonly [helper: string]: (...values: LooseArguments) => string };
