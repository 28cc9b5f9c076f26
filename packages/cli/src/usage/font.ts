import { type Command, InvalidArgumentError, Option } from "commander";
import { examples, number } from "./shared.js";

const MOST_THREADS = 64;

function threads(text: string): number {
  const count = number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw new InvalidArgumentError(
    `It is not a whole number from 1 to the limit of ${MOST_THREADS}.`,
  );
}

const another = (file: string, earlier: string[] = []) => [...earlier, file];

export function addFont(program: Command): void {
  program
    .command("font")
    .description("build an icon font, with a code point map, a stylesheet and a preview page")
    .argument("<folder>", "the SVG icons")
    .requiredOption(
      "-o, --output <file>",
      "ends in .otf, .ttf, .woff or .woff2, and is repeated for several formats; the other files go beside it",
      another,
    )
    .addOption(
      new Option("--outline <kind>", "the curves in WOFF and WOFF2 (default: truetype)").choices([
        "truetype",
        "cff",
      ]),
    )
    .option(
      "--descent <share>",
      "how much of the em lies below the baseline (default: about 0.125, on the icons' grid)",
      number,
    )
    .option(
      "--height <units>",
      "draw all icons to one scale, with so many viewBox units to the em",
      number,
    )
    .addOption(
      new Option("--overflow <mode>", "keep the ink outside each icon's viewport").choices([
        "visible",
      ]),
    )
    .option("--style <css>", "CSS for all icons: declarations for <svg>, rules, or a .css file")
    .option("--ligatures", "let an icon's name, set in the font, turn into the icon")
    .option("--types", "also write a TypeScript file of the names")
    .option("--prefix <class>", "the start of the CSS classes (default: the font's name)")
    .option("--font-url <url>", "the folder that the stylesheet loads the fonts from")
    .option("--hash", "end each font's URL in a hash of its content")
    .option("--skip-unsupported", "leave out the icons that a glyph cannot hold")
    .option(
      "--tolerance <units>",
      "greatest distance from an arc, with 1200 units to the em",
      number,
    )
    .option("--threads <n>", "how many threads draw (default: by the cores and icons)", threads)
    .option("--verbose", "list every icon where many have the same problem")
    .addHelpText(
      "after",
      examples(
        "bezarc font icons -o dist/icons.woff2",
        "bezarc font icons -o icons.otf --skip-unsupported",
        "bezarc font icons -o dist/icons.woff2 -o dist/icons.woff --outline cff --ligatures --types",
        "bezarc font icons -o dist/icons.woff2 --prefix i --font-url /static/fonts --hash",
        'bezarc font icons -o icons.woff2 --style "fill: none; stroke: black; stroke-width: 2"',
      ),
    )
    .action(async (folder, flags) => (await import("../commands/font.js")).run(folder, flags));
}
