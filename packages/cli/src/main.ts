import { CommanderError } from "commander";
import { describe, UsageError } from "./errors.js";
import { readerLeft } from "./io/stream.js";
import { createProgram } from "./program.js";
import { say } from "./terminal.js";

process.stdout.on("error", (error) => {
  if (readerLeft(error)) return;
  say(`bezarc: standard output: ${describe(error)}`);
  process.exitCode = 1;
});
// Messages that nobody can read are no reason to leave the work half done.
process.stderr.on("error", () => {});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    say(`bezarc: ${describe(error)}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
