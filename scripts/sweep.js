/** Removes compiled files whose source is gone. Neither tsc nor turbo's cache ever removes one. */
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.js";

function sweep(dist, src) {
  for (const name of readdirSync(dist)) {
    // The command's bundle is written whole, and has no source of its name.
    if (name === "bundle") continue;
    const source = join(src, name.replace(/\.(?:d\.([cm]?)ts|([cm]?)js)$/, ".$1$2ts"));
    if (!existsSync(source)) rmSync(join(dist, name), { recursive: true });
    else if (!name.includes(".")) sweep(join(dist, name), source);
  }
}

for (const name of readdirSync(`${root}packages`)) {
  const folder = `${root}packages/${name}`;
  if (existsSync(`${folder}/dist`)) sweep(`${folder}/dist`, `${folder}/src`);
}
