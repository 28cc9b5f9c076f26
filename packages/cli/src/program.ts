/** The command line. Each subcommand's code is loaded only when it runs. */
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { describe, UsageError } from "./errors.js";
import { say } from "./terminal.js";
import { addArc } from "./usage/arc.js";
import { addAudit } from "./usage/audit.js";
import { addFont } from "./usage/font.js";
import { addCorners, addHarmonize } from "./usage/reshape.js";
import { examples } from "./usage/shared.js";
import { addSvg } from "./usage/svg.js";

export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("@bezarc/cli/package.json") as {
    version: string;
  };
  const program = new Command("bezarc")
    .description(
      "Replace arcs by the Bézier curves whose curvature is closest to theirs, and round corners with no jump in curvature.",
    )
    .version(version)
    .exitOverride()
    .showHelpAfterError("(add --help for usage)")
    .addHelpText(
      "after",
      examples(
        "bezarc arc --sweep 90",
        "bezarc svg logo.svg -o smooth.svg",
        "bezarc corners icons -o smooth --smoothing 0.6",
        "bezarc harmonize Family.designspace -o harmonic",
        "bezarc font icons -o icons.woff2",
        "bezarc audit Inter.otf",
      ),
    );

  for (const add of [addArc, addSvg, addCorners, addHarmonize, addFont, addAudit]) add(program);
  return program;
}

/** Runs one command line, and sets the exit code. */
export async function runProgram(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else {
      say(`bezarc: ${describe(error)}`);
      process.exitCode = error instanceof UsageError ? 2 : 1;
    }
  }
}
