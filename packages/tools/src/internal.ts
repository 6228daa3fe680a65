export * from "./index.js";
export { generateLinks, LINKS_HEADER } from "./links/module.js";
export { expectTable, listRoutes } from "./listing.js";
export { shortenPaths } from "./paths.js";
export { type Row, toRow } from "./row.js";
export { generateTypes } from "./types/declarations.js";
