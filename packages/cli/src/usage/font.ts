import type { Command } from "commander";
import { examples, number } from "./shared.js";

export function addFont(program: Command): void {
  program
    .command("font")
    .description("build an icon font, with a code point map, a stylesheet and a preview page")
    .argument("<folder>", "the SVG icons")
    .requiredOption(
      "-o, --output <file>",
      "ends in .otf, .ttf or .woff2; the other files go beside it",
    )
    .option("--skip-unsupported", "leave out the icons that a glyph cannot hold")
    .option(
      "--tolerance <units>",
      "greatest distance from an arc, with 1200 units to the em",
      number,
    )
    .addHelpText(
      "after",
      examples(
        "bezarc font icons -o dist/icons.woff2",
        "bezarc font icons -o icons.otf --skip-unsupported",
      ),
    )
    .action(async (folder, flags) => (await import("../commands/font.js")).run(folder, flags));
}
