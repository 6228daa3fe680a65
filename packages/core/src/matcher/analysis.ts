// For tools such as `turnout check` and `explain`, which reason about one route at a time. Routing uses matcher.ts.
export { candidateFor } from "./candidate.js";
export { keysOf } from "./keys.js";
export { routesFor } from "./matcher.js";
export { compile, type Step } from "./program.js";
export { fit } from "./run.js";
