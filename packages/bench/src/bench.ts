import { cpus } from "node:os";
import { checkScaling } from "./check-scaling.js";
import { clientTypes } from "./client-types.js";
import { compressed } from "./compressed/run.js";
import { devLoop } from "./dev-loop.js";
import { documents } from "./documents.js";
import { fastifyStartup } from "./fastify-startup/run.js";
import { importing } from "./importing.js";
import { inputs } from "./inputs/run.js";
import { links } from "./links.js";
import { globs, hostLookups, lookups, patterns, rails, urls } from "./lookups/run.js";
import { mixed, requests } from "./requests/run.js";
import { nearMisses, scaling } from "./scaling/run.js";
import { servers } from "./servers/run.js";
import { soak } from "./soak/run.js";
import { tooling } from "./tooling.js";
import { uploads } from "./uploads/run.js";

const USUAL = {
  lookups,
  urls,
  patterns,
  hostLookups,
  globs,
  rails,
  links,
  requests,
  mixed,
  servers,
  nearMisses,
  scaling,
  fastifyStartup,
  importing,
  tooling,
  clientTypes,
  devLoop,
  checkScaling,
  documents,
  inputs,
  uploads,
  compressed,
};
const SECTIONS = new Map(Object.entries({ ...USUAL, soak }));

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL);
const unknown = wanted.find((name) => !SECTIONS.has(name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${[...SECTIONS.keys()].join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of wanted) {
  console.log();
  await SECTIONS.get(name)?.();
}
