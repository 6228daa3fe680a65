export * from "./index.js";
export { expectRouting, listRoutes } from "./listing.js";
export { shortenPaths } from "./paths.js";
export { type Row, toRow } from "./row.js";
export { generateTypes } from "./types/declarations.js";
