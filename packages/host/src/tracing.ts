// Gives OpenTelemetry the matched pattern. Its API keeps its state under registered symbols, so that every copy of
// it in a process agrees. Reading those needs no import, and finds nothing where OpenTelemetry is not running.
import { type Exchange, joinMounted, type Params, patternOf, type RouteMatch } from "#core";

const API: unique symbol = Symbol.for("opentelemetry.js.api.1");
const RPC_METADATA = Symbol.for("OpenTelemetry SDK Context Key RPC_METADATA");

interface Globals {
  readonly [API]?: { readonly context?: { active(): { getValue(key: symbol): unknown } } };
}

/** The HTTP instrumentation reads `route` when the response ends, for `http.route` and the span's name. */
interface RpcMetadata {
  readonly type: string;
  route?: string | undefined;
}

const earlierRoutes = new WeakMap<Exchange, readonly [metadata: RpcMetadata, route: string | undefined]>();

/** Makes the pattern of `match`, behind the host's prefix, the `http.route` of the request's server span. */
export function traceRoute(exchange: Exchange, match: RouteMatch): void {
  const metadata = (globalThis as Globals)[API]?.context?.active().getValue(RPC_METADATA) as RpcMetadata | undefined;
  if (metadata?.type !== "http") return;
  earlierRoutes.set(exchange, [metadata, metadata.route]);
  metadata.route = joinMounted(prefixPattern(exchange, metadata.route), patternOf(match));
}

/** Puts back the span's earlier route, after a route has passed. */
export function untraceRoute(exchange: Exchange): void {
  const earlier = earlierRoutes.get(exchange);
  if (earlier) earlier[0].route = earlier[1];
}

/** `/orgs/:org` for the prefix `/orgs/acme`. With the values left in, each would get metrics of its own. */
function prefixPattern({ base, baseParams }: Exchange, outerRoute: string | undefined): string {
  if (base === "") return "";
  const segments = base.split("/");
  // Express's instrumentation, or an outer turnout, has recorded the pattern that led here.
  const outer = outerRoute?.replace(/\/$/, "").split("/");
  const fits = (part: string, index: number): boolean =>
    part.includes(":") || part.toLowerCase() === segments[index]?.toLowerCase();
  if (outer?.length === segments.length && outer.every(fits)) return outer.join("/");
  return withParamNames(segments, baseParams ?? {}).join("/");
}

/** Replaces each param's value by its name. It searches from the right, so that `/orgs/orgs` gives `/orgs/:org`. */
function withParamNames(segments: string[], params: Params): string[] {
  for (const [name, value] of Object.entries(params).reverse()) {
    const index = segments.findLastIndex((segment) => segment !== "" && decode(segment) === value);
    if (index >= 0) segments[index] = `:${name}`;
  }
  return segments;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
