import { CommanderError } from "commander";
import { describe, UsageError } from "./errors.js";
import { createProgram } from "./program.js";
import { say } from "./terminal.js";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early, which is no failure.
  if (error.code === "EPIPE") return;
  say(`bezarc: standard output: ${describe(error)}`);
  process.exitCode = 1;
});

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
