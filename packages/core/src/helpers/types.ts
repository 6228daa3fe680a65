import type { Register } from "../support/register.js";

/** What fills a segment. A record stands for the result of its `toParam()`, or else, if it is a class instance, its `id`. */
export type PathValue =
  string | number | bigint | { toParam(): string | number | bigint } | { readonly id: string | number | bigint };

/** The last argument of a helper. A key that names neither a segment nor an option here goes into the query. */
export interface UrlOptions {
  /** The fragment, without its `#`. */
  readonly anchor?: PathValue | null;
  /** For a URL: `"example.com"`. It may hold a port and a protocol too. The default is the request's. */
  readonly host?: string;
  /** For a URL: `"https"`. The default is the request's, or else `"http"`. */
  readonly protocol?: string;
  /** For a URL. `null` or `false` removes the port that `host` or the request has. */
  readonly port?: number | string | false | null;
  /** For a URL: replaces the subdomain. `null` or `false` removes it. */
  readonly subdomain?: PathValue | false | null;
  /** For a URL: replaces the domain, and keeps the subdomain. */
  readonly domain?: string;
  /** Query keys with no other meaning, as an object, a Map or URLSearchParams: the place for keys that a visitor chose. */
  readonly params?: object;
  /** Ends the path with a slash, unless the call gives a format. */
  readonly trailingSlash?: boolean;
  /** A prefix for the path, in place of the one that the routes are served under. */
  readonly scriptName?: string;
  readonly [key: string]: unknown;
}

/** What a helper takes until `turnout types` has recorded the routes. */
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

/** No call fits these lists. They are the closest to one with too few values, so its error names those that it lacks. */
type TooFew<Needs extends string, Left, Given extends unknown[] = []> = [Needs] extends [never]
  ? never
  : Left extends readonly [infer Name, ...infer Rest]
    ? (Given & Missing<Needs>) | TooFew<Exclude<Needs, Name>, Rest, [...Given, unknown]>
    : never;

type Missing<Names extends string> = { readonly [Name in Names]: never };

/** Compile errors show this alias with its arguments, so those are the names of segments. */
type ValuesFor<Needs extends string, Order extends readonly string[], Globs extends string> =
  ArgumentsOf<{ order: Order; needs: Needs; globs: Globs }> | TooFew<Needs, Order>;

/** A custom helper takes whatever its function does. */
type Arguments<S, IsCall = true> = S extends Signature
  ? [IsCall] extends [true]
    ? ValuesFor<S["needs"], S["order"], S["globs"]>
    : ArgumentsOf<S>
  : unknown[];

/** The name of a route, as Rails spells it. */
export type RouteName = Register extends { names: infer Names } ? keyof Names & string : string;

/** What the helper of a named route takes: values by position, then an object with values by name and options. */
export type ArgumentsFor<Name> = Register extends { names: infer Names }
  ? Name extends keyof Names
    ? Arguments<Names[Name]>
    : never
  : LooseArguments;

/** `Parameters<…>` takes `IsCall` for `unknown`, and so gives only true tuples, which can be spread into another call. */
type HelperFor<S> = <IsCall = true>(...values: Arguments<S, IsCall>) => string;

/**
 * One function per named route, in camel case.
 *
 * @example
 * paths.editPhoto(7); // "/photos/7/edit"
 * paths.photos({ page: 2 }); // "/photos?page=2"
 */
export type Helpers = Register extends { helpers: infer Names }
  ? { readonly [Helper in keyof Names]: HelperFor<Names[Helper]> }
  : { readonly [helper: string]: (...values: LooseArguments) => string };
