// What the command imports as "#tools". Users cannot reach it.
export * from "./index.js";
export { expectRouting, listRoutes, type Row, toRow } from "./listing.js";
export { shortenPaths } from "./paths.js";
export { generateTypes } from "./types/declarations.js";
