/**
 * Compiles every package into one dist/, so that npm can install the repository itself as `bezarc`.
 * npm runs this in its own clone, where there is no workspace.
 */
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { manifestOf, root } from "./pnpm.js";

if (process.env.npm_config_user_agent?.startsWith("pnpm/")) process.exit();

const dist = `${root}dist/`;
const subpaths = Object.entries(manifestOf(".").exports).filter(([, target]) => target.default);

/** For each @bezarc import, its source file and the umbrella's own name for it. */
const imports = subpaths.map(([subpath, target]) => {
  const inCore = target.default.startsWith("./dist/core/");
  return {
    name: `@bezarc${inCore ? "/core" : ""}${subpath.slice(1)}`,
    source: target.default.replace("./dist", "../packages").replace(/js$/, "ts"),
    own: `bezarc${subpath.slice(1)}`,
  };
});

rmSync(dist, { recursive: true, force: true });
mkdirSync(`${dist}cli/bin`, { recursive: true });
const paths = Object.fromEntries(imports.map(({ name, source }) => [name, [source]]));
const config = {
  extends: "../tsconfig.base.json",
  compilerOptions: { rootDir: "../packages", outDir: ".", types: ["node"], noCheck: true, paths },
  include: ["../packages/*/src"],
};
writeFileSync(`${dist}tsconfig.json`, JSON.stringify(config));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", dist], { stdio: ["ignore", 2, 2] });
rmSync(`${dist}tsconfig.json`);

// A package may import itself by name. The command reads its version in that way too.
imports.push({ name: "@bezarc/cli/package.json", own: "bezarc/package.json" });
for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
  const text = readFileSync(dist + file, "utf8");
  writeFileSync(
    dist + file,
    imports.reduce((done, { name, own }) => done.replaceAll(`"${name}"`, `"${own}"`), text),
  );
}
writeFileSync(`${dist}cli/bin/bezarc.js`, '#!/usr/bin/env node\nimport "../bundle/main.js";\n', {
  mode: 0o755,
});
execFileSync(process.execPath, [`${root}packages/iconfont/bundle/write.js`, `${dist}iconfont/src`]);
execFileSync(process.execPath, [
  `${root}packages/cli/bundle.js`,
  `${dist}cli/src`,
  `${dist}cli/bundle`,
]);
rmSync(`${dist}cli/src`, { recursive: true });
