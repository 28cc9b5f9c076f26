import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/test/**/*.test.js"],
    // Only a guard against hangs: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
