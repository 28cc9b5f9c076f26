import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../../scripts/pnpm.js";

const bundle = (contents, folder) =>
  buildSync({
    stdin: { contents, resolveDir: root + folder },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles[0].text;

/** Words that only the XML parser and the CSS parser hold. */
const parsersIn = (code) => ["CDATA", "Atrule"].filter((mark) => code.includes(mark));

test("approximate with endpointArc is at most 8 kB, minified and gzipped", () => {
  const { length } = gzipSync(
    bundle('export { approximate, endpointArc } from "@bezarc/core";', "packages/svg"),
  );
  console.log(`${length} bytes`);
  expect(length).toBeLessThanOrEqual(8000);
});

test.each(['export { unarc } from "@bezarc/svg";', 'export { paperArcs } from "@bezarc/paper";'])(
  "%s brings no XML or CSS parser",
  (line) => {
    const code = bundle(line, "apps/demo");
    expect(code).toContain("path data");
    expect(parsersIn(code)).toEqual([]);
  },
);

test("the parsers' marks are found where the parsers are", () => {
  const code = bundle('export { unarcDocument } from "@bezarc/svg";', "apps/demo");
  expect(parsersIn(code)).toEqual(["CDATA", "Atrule"]);
});
