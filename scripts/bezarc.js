import { ready } from "./pnpm.js";

ready("build", "@bezarc/cli");
// npm runs a script in the root, but paths are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/cli/bin/bezarc.js");
