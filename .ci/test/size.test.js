import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../../scripts/pnpm.js";

/** What a bundler makes of some exports: its gzipped size, and the libraries that are in it. */
function bundle(names, entry) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${names} } from "${entry}";`, resolveDir: `${root}apps/demo` },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const libraries = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => path.match(/.*node_modules\/([^/]+)/)?.[1] ?? []);
  return { bytes: gzipSync(outputFiles[0].text).length, libraries: [...new Set(libraries)] };
}

test.each([
  ["approximate, endpointArc", "@bezarc/core", 8000],
  ["roundRectPath", "@bezarc/svg", 12_000],
])("%s of %s is at most %d bytes, minified and gzipped", (names, entry, most) => {
  const { bytes } = bundle(names, entry);
  console.log(`${names}: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(most);
});

test.each([
  ["roundRectPath", "@bezarc/svg"],
  ["unarc", "@bezarc/svg"],
  ["paperArcs", "@bezarc/paper"],
])("%s brings no XML or CSS parser, nor any other library", (names, entry) => {
  expect(bundle(names, entry).libraries).toEqual([]);
});

test("the parsers are found where they are needed", () => {
  expect(bundle("unarcDocument", "@bezarc/svg").libraries).toEqual(
    expect.arrayContaining(["saxes", "css-tree"]),
  );
});
