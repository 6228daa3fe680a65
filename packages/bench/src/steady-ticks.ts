// Loaded first in every worker. On Node 20 and 24, a full garbage collection at a moment when no `process.nextTick`
// entry is alive makes that function five or six times as slow for good, which adds about a fifth to a small request.
// Whether that happens depends on when the collector first runs, so it would hit some contenders and spare others.
// Keeping one entry alive spares them all.
import { executionAsyncResource } from "node:async_hooks";

export let keptEntry: object | undefined;

process.nextTick(() => {
  keptEntry = executionAsyncResource();
});
