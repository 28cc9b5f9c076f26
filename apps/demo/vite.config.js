import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  // three.js and the WOFF2 encoder are large, and each loads only with the view that needs it.
  build: { chunkSizeWarningLimit: 1500 },
  // The audit's worker loads the WOFF2 decoder on demand, which only a module can.
  worker: { format: "es" },
  // Without this, the first visit to a view would find new dependencies and reload the page.
  optimizeDeps: { entries: ["src/**/*.ts"] },
});
