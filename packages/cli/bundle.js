/**
 * Bundles the compiled command in one folder into another. Node takes about a millisecond for each
 * module that it loads, and a subcommand needs some hundreds. Each still loads only its own chunks.
 */
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const [compiled, outdir] = process.argv.slice(2);
const { dependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

rmSync(outdir, { recursive: true, force: true });
const { metafile } = buildSync({
  entryPoints: {
    main: join(compiled, "main.js"),
    worker: join(compiled, "commands/font/worker.js"),
  },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  external: Object.keys(dependencies),
  minify: true,
  metafile: true,
  logLevel: "warning",
});

const LIBRARY = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(join(folder, file), "utf8") : `By ${author?.name ?? author}.\n`;
  return `${name} (${license})\n\n${text}`;
}

const libraries = new Set(
  Object.keys(metafile.inputs).flatMap((path) => LIBRARY.exec(path)?.[0] ?? []),
);
writeFileSync(join(outdir, "NOTICE"), [...libraries].sort().map(noticeOf).join("\n\n"));
