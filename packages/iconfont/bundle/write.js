/**
 * Replaces the compiled src/writers/library.ts by a bundle. ot-builder is written for Node, and a
 * package cannot tell its users' bundlers what to put in the place of Node's modules. As one file
 * it also loads several times as fast as its 400.
 */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const standIns = here("stand-ins.js");

/** For reading, editing and merging fonts. */
const UNUSED = ["@ot-builder/cli-proc", "@ot-builder/rectify", "@ot-builder/trace", "aglfn"];

buildSync({
  entryPoints: [here("../src/writers/library.ts")],
  outfile: `${process.argv[2]}/writers/library.js`,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  external: ["@noble/hashes"],
  inject: [standIns],
  alias: {
    "node:crypto": standIns,
    "node:util": standIns,
    "iconv-lite": standIns,
    ...Object.fromEntries(UNUSED.map((name) => [name, here("unused.js")])),
  },
  banner: { js: `/*!\n${readFileSync(here("NOTICE"), "utf8")}*/` },
  logLevel: "warning",
});
