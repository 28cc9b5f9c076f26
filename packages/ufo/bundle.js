/** Takes in a copy of @bezarc/font-sources, so that this package needs only core beside it. */
import { cpSync, rmSync } from "node:fs";

const bundle = new URL("dist/bundle", import.meta.url);
rmSync(bundle, { recursive: true, force: true });
cpSync(new URL("../font-sources/dist", import.meta.url), bundle, { recursive: true });
