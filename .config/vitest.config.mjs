import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.js"],
    setupFiles: [".config/seed.mjs"],
    // Generous on purpose: speed is measured by the benchmarks, never by a test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
