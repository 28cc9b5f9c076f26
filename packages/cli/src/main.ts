import { compileLess } from "./engine.js";
import { describe } from "./errors.js";
import { readerLeft } from "./io/stream.js";
import { runProgram } from "./program.js";
import { say } from "./terminal.js";

process.stdout.on("error", (error) => {
  if (readerLeft(error)) return;
  say(`bezarc: standard output: ${describe(error)}`);
  process.exitCode = 1;
});
// Messages that nobody can read are no reason to leave the work half done.
process.stderr.on("error", () => {});

compileLess();
await runProgram(process.argv.slice(2));
