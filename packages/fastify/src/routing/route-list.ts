import type { FastifyInstance } from "fastify";
import type { ConstraintValue } from "./constraint-storage.js";
import { type PrintedRoute, readPrintedRoutes } from "./printed-routes.js";
import type { FastifyRoute, Registration } from "./registration.js";

/** A route of the app that is not an exposed one. */
interface Other extends PrintedRoute {
  /** Set for a wildcard of the plugin. */
  readonly registration: Registration | undefined;
}

/** Tells the app's own routes from the plugin's, once the app is ready and can get no more. */
export class RouteList {
  readonly #app: FastifyInstance;
  readonly #constraintName: string;
  readonly #byMethod = new Map<string, readonly Other[]>();
  /** While the routes are being printed, the plugin's print as their index in this. */
  #printed: FastifyRoute[] | undefined;

  constructor(app: FastifyInstance, constraintName: string) {
    this.#app = app;
    this.#constraintName = constraintName;
  }

  constraintValueOf(route: FastifyRoute): ConstraintValue {
    return Object.assign(() => route, { toJSON: () => this.#printed && this.#printed.push(route) - 1 });
  }

  /** The paths of the routes that win over the registration's, wherever they match. `undefined` if that is not known. */
  rivalsOf(registration: Registration, methods: readonly string[]): string[] | undefined {
    const lists = methods.map((method) => this.#othersFor(method));
    const own = `${registration.prefix}/*`.toLowerCase();
    const isOwnWildcard = (other: Other): boolean =>
      other.registration === registration && other.path.toLowerCase() === own;
    // Finding the plugin's own wildcard shows that the list was understood.
    if (!lists.every((others) => others.some(isOwnWildcard))) return undefined;
    const losesAnyway = ({ path, constraints }: Other): boolean => {
      const lower = path.toLowerCase();
      return lower === own ? constraints === "" : lower.endsWith("*") && own.startsWith(lower.slice(0, -1));
    };
    return lists
      .flat()
      .flatMap((other) => (other.registration === registration || losesAnyway(other) ? [] : other.path));
  }

  #othersFor(method: string): readonly Other[] {
    const others = this.#byMethod.get(method) ?? this.#list(method);
    this.#byMethod.set(method, others);
    return others;
  }

  #list(method: string): Other[] {
    const printed: FastifyRoute[] = [];
    this.#printed = printed;
    try {
      return (readPrintedRoutes(this.#app.printRoutes({ method })) ?? []).flatMap((route) => {
        const own = printed[JSON.parse(route.constraints || "{}")[this.#constraintName]];
        return own?.exposed ? [] : { ...route, registration: own?.registration };
      });
    } catch {
      // A native route's constraint may not be printable, as a BigInt is not.
      return [];
    } finally {
      this.#printed = undefined;
    }
  }
}
