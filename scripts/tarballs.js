/** Packs every package into the folder given, or into dist/tarballs. */
import { resolve } from "node:path";
import { pnpm, root } from "./pnpm.js";

const given = process.argv[2];
const folder = given ? resolve(process.env.INIT_CWD ?? ".", given) : resolve(root, "dist/tarballs");
pnpm(
  "--filter",
  "./packages/*",
  "--filter",
  "!@bezarc/testing",
  "pack",
  "--pack-destination",
  folder,
);
console.log(folder);
