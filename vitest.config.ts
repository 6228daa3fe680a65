import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    // Many tests wait for a socket or a child process, so two cores have room for three.
    maxWorkers: 3,
    // The tests make much short-lived garbage.
    execArgv: ["--max-semi-space-size=64", "--min-semi-space-size=64"],
    // Each child process would parse these certificates as it starts, and no test needs them.
    env: { NODE_EXTRA_CA_CERTS: "" },
    // Loading the frameworks anew for each file would add half a minute.
    isolate: false,
    // Some tests run the compiler, which on a busy machine takes several times as long.
    testTimeout: 120_000,
    // The tests run the built package as Node loads it.
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    typecheck: { enabled: true, include: ["test/types/*.test-d.ts"], tsconfig: "test/types/tsconfig.json" },
  },
});
