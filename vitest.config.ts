import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    maxWorkers: 2,
    // Loading the frameworks anew for each file would add half a minute.
    isolate: false,
    // Some tests run the compiler, which on a busy machine takes several times as long.
    testTimeout: 120_000,
    // The tests run the built package as Node loads it.
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    typecheck: { enabled: true, include: ["test/types/*.test-d.ts"], tsconfig: "test/types/tsconfig.json" },
  },
});
