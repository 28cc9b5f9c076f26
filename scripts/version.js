/** Applies the changesets. The root is no workspace package, so it takes their version from here. */
import { writeFileSync } from "node:fs";
import { manifestOf, pnpm, root } from "./pnpm.js";

pnpm("exec", "changeset", "version");
const { version } = manifestOf("packages/core");
writeFileSync(
  `${root}package.json`,
  `${JSON.stringify({ ...manifestOf("."), version }, null, 2)}\n`,
);
console.log(version);
