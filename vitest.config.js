import { defineConfig } from "vitest/config";

// The timeouts only guard against hangs: no test measures speed.
const project = (name, include, more) => ({
  test: {
    name,
    include,
    setupFiles: ["packages/testing/src/setup.js"],
    expect: { requireAssertions: true },
    testTimeout: 300_000,
    hookTimeout: 300_000,
    ...more,
  },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      // Loading the packages anew for each file would take a third of the time.
      project("unit", ["packages/*/test/*.test.js"], { isolate: false }),
      project("three-oldest", ["packages/three/test/*.test.js"], {
        isolate: false,
        alias: { three: "three-oldest" },
        server: { deps: { inline: [/three/] } },
      }),
      project("corpus", ["packages/*/test/corpus/*.test.js"]),
      project("browser", ["apps/demo/test/*.test.js", "packages/*/test/browser/*.test.js"]),
      project("package", [".ci/test/*.test.js"]),
    ],
  },
});
