import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.js", "site/test/**/*.test.js"],
    globalSetup: ["site/test/setup.js"],
    setupFiles: [".config/seed.mjs"],
    maxWorkers: "100%",
    // No test, and no process that one starts, can reach the OEIS: a test of downloads names its own server.
    env: { SEQCHECK_OEIS_URL: "none", GITHUB_STEP_SUMMARY: "" },
    // Generous on purpose: speed is measured by the benchmarks, never by a test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
