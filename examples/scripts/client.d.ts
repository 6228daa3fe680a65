// Written by `turnout client`. Run it again when the routes change.
// Options, for `turnout dev`: eyJmaWxlIjoiLi4vcm91dGVzLnRzIiwib3V0IjoiY2xpZW50LmQudHMiLCJvbmx5IjpbImFsYnVtX3Jldmlld3MiXSwiZXhjZXB0IjpbXX0

/** Each call is `client.<helper name>.<verb>(...values, options)`. */
export declare function createClient(options?: ClientOptions): Client;

export interface Client {
  readonly albumReviews: {
    /** `(/:locale)/albums/:album_id/reviews(.:format)` */
    readonly get: (...args: Arguments1<Options2>) => Promise<Result3>;
    /** `(/:locale)/albums/:album_id/reviews(.:format)` */
    readonly post: (...args: Arguments1<Options5>) => Promise<Result6>;
  };
}

export interface ClientOptions {
  /** Goes before every path. By default the page's origin. */
  baseUrl?: string | URL | undefined;
  /** Sent with every call. A function runs for each call. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Sends the request in place of the global fetch. The handler from turnout/fetch fits. */
  fetch?: ((request: Request) => Response | Promise<Response>) | undefined;
  /** Further options for every request, such as `credentials`. */
  init?: Init | undefined;
}

/** The body of the 400 for a request that does not fit its schemas. */
export type ValidationProblem = { type: string; title: string; status: number; detail: string; errors: Array<{ in: "params" | "query" | "headers" | "body"; field: string; message: string }>; errorCount?: number };

interface Answer<Ok, Code, Data> {
  /** Whether this is a success, with the data that the route declares. */
  readonly ok: Ok;
  /** The response's status, or 0 for a success that is not the JSON that the route declares. */
  readonly status: Code;
  readonly data: Data;
  /** Its body has been read, unless it is an event stream. */
  readonly response: Response;
}

interface CallOptions {
  signal?: AbortSignal | undefined;
  /** Further options for this request, such as `redirect`. */
  init?: Init | undefined;
}

type Init = Omit<RequestInit, "method" | "headers" | "body">;
type HeaderValues = Headers | Record<string, string | number | boolean | readonly string[] | null | undefined>;
type Query<Fields> = {} extends Fields ? { query?: Fields | undefined } : { query: Fields };
type Last<Options> = {} extends Options ? [options?: Options] : [options: Options];
type Value = string | number | bigint | { toParam(): string | number | bigint } | { readonly id: string | number | bigint };
type Arrived<Sent> = Sent extends Date | bigint ? string : Sent extends Blob ? Blob : Sent extends object ? { [Key in keyof Sent]: Arrived<Sent[Key]> } : Sent;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer Code extends number}` ? Code : never;
type Statuses<First extends Digit> = ToNumber<`${First}${Digit}${Digit}`>;
// Every status is listed, since `status: number` would keep `result.status === 200` from narrowing.
type Status = 0 | Statuses<2 | 3 | 4 | 5>;

type Arguments1<O> = [...Last<O & { readonly "album_id": Value; readonly "locale"?: Value | null | undefined; readonly "format"?: Value | null | undefined }>] | [values: object & { readonly "album_id": Value; readonly "locale"?: Value | null | undefined; readonly "format"?: Value | null | undefined }, options: O] | [$album_id: Value, values: object & { readonly "locale"?: Value | null | undefined; readonly "format"?: Value | null | undefined }, options: O] | [$album_id: Value, $locale: Value | null | undefined, ...Last<O & { readonly "format"?: Value | null | undefined }>] | [$album_id: Value, $locale: Value | null | undefined, values: object & { readonly "format"?: Value | null | undefined }, options: O] | [$album_id: Value, $locale: Value | null | undefined, $format: Value | null | undefined, ...Last<O>] | [$album_id: Value, ...Last<O & { readonly "locale"?: Value | null | undefined; readonly "format"?: Value | null | undefined }>];
type Options2 = CallOptions & Query<object> & { body?: undefined; headers?: HeaderValues | undefined };
type Result3 = Answer<true, Statuses<2>, unknown> | Answer<false, Exclude<Status, Statuses<2>>, unknown>;
type Input4 = { text: string };
type Options5 = CallOptions & Query<object> & { body: Input4; headers?: HeaderValues | undefined };
type Result6 = Answer<true, Statuses<2>, unknown> | Answer<false, 400, ValidationProblem> | Answer<false, Exclude<Status, Statuses<2> | 400>, unknown>;

export {};
