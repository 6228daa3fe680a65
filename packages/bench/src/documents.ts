import { draw, type Mapper, type RouteSet } from "turnout";
import { openapi } from "turnout/tools";
import { z } from "zod";
import { figures, verdict } from "./report.js";
import { inTurn } from "./workers.js";

const SIZES = [1000, 10_000];
const shared = { query: z.object({ page: z.int().default(1) }), response: z.object({ id: z.int() }) };

function recursive(key: string): z.ZodType {
  const node: z.ZodType = z.object({ [key]: z.lazy(() => z.array(node)) });
  return node;
}

const TABLES: Record<string, (r: Mapper, n: number) => void> = {
  "an action each": (r, n) => r.get(`items${n}/:id`, `items#show${n}`, { schema: shared }),
  "one action for all": (r, n) => r.get(`items${n}/:id${n}`, "items#show", { schema: shared }),
  "a recursive schema each": (r, n) => r.post(`items${n}`, "items#create", { schema: { body: recursive(`k${n}`) } }),
};

function cpuTimer(work: (routes: RouteSet) => unknown, create: () => RouteSet): () => Promise<number> {
  return async () => {
    // Fresh routes, since conversions are remembered.
    const routes = create();
    const before = process.cpuUsage();
    work(routes);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  };
}

/** How the cost of `turnout openapi` and `turnout types` grows with the number of routes. */
export async function documents(): Promise<void> {
  // Only the command exposes this, and timing the command would mostly time the loading of the routes.
  const internal = new URL("packages/tools/dist/internal.js", import.meta.resolve("turnout/package.json"));
  const { generateTypes }: { generateTypes(routes: RouteSet): string } = await import(internal.href);
  for (const [tool, work] of Object.entries({ openapi, types: generateTypes })) {
    for (const [table, declare] of Object.entries(TABLES)) {
      const create = (size: number) => (): RouteSet =>
        draw((r) => {
          for (let n = 0; n < size; n++) declare(r, n);
        });
      const times = await inTurn(
        3,
        SIZES.map((size) => cpuTimer(work, create(size))),
      );
      figures(`${tool}, ${table}, CPU ms`, ["1,000 routes", "10,000 routes"], times);
      verdict("10,000 ÷ 1,000", (times[1] as number) / (times[0] as number), { atMost: 15 });
    }
  }
}
