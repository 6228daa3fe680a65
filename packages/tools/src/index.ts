export { check, type Finding } from "./check/check.js";
export { type Explanation, explain } from "./explain.js";
export { type OpenApiDocument, type OpenApiOptions, openapi } from "./openapi/openapi.js";
export { notFoundPage } from "./page/not-found.js";
export { routesPage } from "./page/page.js";
