// The time to type-check a front end that makes 20 calls to an API of 500 routes, with turnout's client and with Hono's.
import { rmSync } from "node:fs";
import { BIN, createProject, TSC, timer } from "./projects.js";
import { figures, verdict } from "./report.js";
import { inTurn } from "./workers.js";

const RESOURCES = Array.from({ length: 100 }, (_, index) => index);
/** Four calls go to each of these. */
const CALLED = [3, 27, 50, 72, 96];

/** Each resource has fields of its own, so that neither side can share types between routes. */
const schemasOf = (n: number): string => `
const form${n} = z.object({ title${n}: z.string(), year: z.number(), tags: z.array(z.string()) });
const item${n} = form${n}.extend({ id: z.number(), owner: z.object({ name${n}: z.string() }) });
const query${n} = z.object({ search${n}: z.string().optional() });
declare const stored${n}: z.infer<typeof item${n}>;`;

const TURNOUT_ROUTES = `import { draw } from "turnout";
import { z } from "zod";
${RESOURCES.map(schemasOf).join("")}
export default draw((r) => {${RESOURCES.map(
  (n) => `
  r.get("items${n}", () => [stored${n}], { as: "items${n}", schema: { query: query${n}, response: z.array(item${n}) } });
  r.post("items${n}", () => stored${n}, { schema: { body: form${n}, response: { 201: item${n} } } });
  r.get("items${n}/:id", () => stored${n}, { as: "item${n}", schema: { response: item${n} } });
  r.put("items${n}/:id", () => stored${n}, { schema: { body: form${n}, response: item${n} } });
  r.delete("items${n}/:id", () => {}, { schema: { response: { 204: null } } });`,
).join("")}
});`;

/** One small app for each resource, as Hono's guide advises for large ones. */
const HONO_APP = `import { sValidator } from "@hono/standard-validator";
import type {} from "@standard-schema/spec";
import { Hono } from "hono";
import { z } from "zod";
${RESOURCES.map(
  (n) => `${schemasOf(n)}
const items${n} = new Hono()
  .get("/", sValidator("query", query${n}), (c) => c.json([stored${n}], 200))
  .post("/", sValidator("json", form${n}), (c) => c.json(stored${n}, 201))
  .get("/:id", (c) => c.json(stored${n}, 200))
  .put("/:id", sValidator("json", form${n}), (c) => c.json(stored${n}, 200))
  .delete("/:id", (c) => c.body(null, 204));`,
).join("")}
export const app = new Hono()${RESOURCES.map((n) => `\n  .route("/items${n}", items${n})`).join("")};`;

const form = (n: number): string => `{ title${n}: "a", year: 1, tags: [] }`;

const TURNOUT_CALLS = `import { createClient } from "./client.js";
const api = createClient();
export const seen: string[] = [];${CALLED.map(
  (n) => `
{ const r = await api.items${n}.get({ query: { search${n}: "a" } }); if (r.status === 200) seen.push(r.data[0].title${n}); }
{ const r = await api.items${n}.post({ body: ${form(n)} }); if (r.status === 201) seen.push(r.data.title${n}); }
{ const r = await api.item${n}.get("1"); if (r.status === 200) seen.push(r.data.owner.name${n}); }
{ const r = await api.item${n}.put("1", { body: ${form(n)} }); if (r.status === 200) seen.push(r.data.title${n}); }`,
).join("")}`;

const honoCalls = (app: string): string => `import { hc } from "hono/client";
import type { app } from "${app}";
const api = hc<typeof app>("/");
export const seen: string[] = [];${CALLED.map(
  (n) => `
{ const r = await api.items${n}.$get({ query: { search${n}: "a" } }); if (r.status === 200) seen.push((await r.json())[0].title${n}); }
{ const r = await api.items${n}.$post({ json: ${form(n)} }); if (r.status === 201) seen.push((await r.json()).title${n}); }
{ const r = await api.items${n}[":id"].$get({ param: { id: "1" } }); if (r.status === 200) seen.push((await r.json()).owner.name${n}); }
{ const r = await api.items${n}[":id"].$put({ param: { id: "1" }, json: ${form(n)} }); if (r.status === 200) seen.push((await r.json()).title${n}); }`,
).join("")}`;

const FLAGS = "--strict --skipLibCheck --module nodenext --target es2022 --lib es2022,dom".split(" ");

export async function clientTypes(): Promise<void> {
  const frontEnds = {
    turnout: TURNOUT_CALLS,
    Hono: honoCalls("./app.js"),
    "Hono, its app compiled to a .d.ts": honoCalls("./built/app.js"),
    "an empty file": "export {};",
  };
  const files = Object.values(frontEnds).map((text, index) => [`front${index}.ts`, text] as const);
  const project = createProject({ "routes.ts": TURNOUT_ROUTES, "app.ts": HONO_APP, ...Object.fromEntries(files) }, [
    "zod",
    "hono",
    "@hono",
    "@standard-schema",
  ]);
  try {
    await timer(project, [BIN, "client"])();
    await timer(project, [TSC, ...FLAGS, "--declaration", "--emitDeclarationOnly", "--outDir", "built", "app.ts"])();
    const times = await inTurn(
      5,
      files.map(([file]) => timer(project, [TSC, ...FLAGS, "--noEmit", file])),
    );
    const [ours = 0, hono = 0] = times;
    figures("tsc on 20 calls to 500 routes, s", Object.keys(frontEnds), times, 2);
    verdict("Hono ÷ turnout", hono / ours, { atLeast: 3 });
  } finally {
    rmSync(project, { recursive: true });
  }
}
