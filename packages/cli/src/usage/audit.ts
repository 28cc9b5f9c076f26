import type { Command } from "commander";
import { examples, number } from "./shared.js";

export function addAudit(program: Command): void {
  program
    .command("audit")
    .description("find a font's kinks, curvature jumps and circular arcs, and rank them")
    .argument(
      "<font>",
      "an OTF, TTF, TTC, WOFF or WOFF2 file, - for standard input, a UFO, a designspace or a Glyphs source",
    )
    .option("--top <n>", "how many rows to list of each kind, and glyphs to draw", number, 15)
    .option("--json", "print everything that was found as JSON")
    .option("--html <file>", "write a proof of the worst glyphs, with combs and marked nodes")
    .option(
      "--max-kink <degrees>",
      "exit 1 if a smooth node turns by more, in or between masters",
      number,
    )
    .option("--max-jump <share>", "exit 1 if the curvature jumps by more: 0.1 is 10%", number)
    .option("--face <face>", "the number or PostScript name of a collection's face (default: 0)")
    .addHelpText(
      "after",
      examples(
        "bezarc audit Inter.otf --html proof.html",
        "bezarc audit Family.designspace --max-kink 1 --max-jump 0.25",
        "bezarc audit icons.woff2 --json",
      ),
    )
    .action(async (font, flags) => (await import("../commands/audit.js")).run(font, flags));
}
