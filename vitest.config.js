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
    projects: [
      project("unit", ["packages/*/test/*.test.js"]),
      project("three-oldest", ["packages/three/test/*.test.js"], {
        alias: { three: "three-oldest" },
        server: { deps: { inline: [/three/] } },
      }),
      project("corpus", ["packages/*/test/corpus/*.test.js"]),
      project("browser", ["apps/demo/test/*.test.js", "packages/*/test/browser/*.test.js"]),
      project("package", [".ci/test/*.test.js"]),
    ],
  },
});
