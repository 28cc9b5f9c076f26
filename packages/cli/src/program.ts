/** The command line. Each subcommand's code is loaded only when it runs. */
import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";

function number(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It is not a finite number.");
}

const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;

const withFamily = (command: Command, degrees: string) =>
  command
    .option("--degree <n>", `${degrees} (default: 3)`, number)
    .option("--continuity <n>", "contact at each piece's ends: 0, 1 or 2", number)
    .addOption(
      new Option("--minimize <error>", "what to minimise (default: curvature)").choices([
        "curvature",
        "distance",
      ]),
    )
    .option("--tolerance <distance>", "greatest distance from the arc", number)
    .option(
      "--curvature-tolerance <share>",
      "greatest relative curvature error: 0.01 is 1%",
      number,
    )
    .option("--pieces <n>", "an exact number of curves for each arc", number);

export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("@bezarc/cli/package.json") as {
    version: string;
  };
  const program = new Command("bezarc")
    .description("Replace arcs by the Bézier curves whose curvature is closest to theirs.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("(add --help for usage)")
    .addHelpText(
      "after",
      examples(
        "bezarc arc --sweep 90",
        "bezarc svg logo.svg -o smooth.svg",
        "bezarc font icons -o icons.woff2",
        "bezarc audit Inter.otf",
      ),
    );

  const arc = program
    .command("arc")
    .description("fit one circular arc about the origin, beside the classic cubic")
    .requiredOption("--sweep <degrees>", "positive from +x toward +y", number)
    .option("--start <degrees>", "the angle of the first point", number, 0)
    .option("--radius <r>", "the radius", number, 1);
  withFamily(arc, "2, 3 or 4")
    .option("--json", "print JSON")
    .addHelpText(
      "after",
      examples(
        "bezarc arc --sweep 90",
        "bezarc arc --sweep 360 --radius 50 --degree 4 --tolerance 0.001 --json",
      ),
    )
    .action(async (flags) => (await import("./commands/arc.js")).run(flags));

  const svg = program
    .command("svg")
    .description("replace the arcs in SVG files, and change nothing else")
    .argument("<inputs...>", "files, folders, or - for standard input")
    .option("-o, --output <path>", "a file or a folder (default: standard output)")
    .addOption(new Option("--in-place", "overwrite the inputs").conflicts("output"))
    .option("--shapes", "convert circles, ellipses and rounded rects too")
    .option(
      "--precision <decimals>",
      "decimals of new points (default: enough for each arc)",
      number,
    );
  withFamily(svg, "2 or 3")
    .addHelpText(
      "after",
      examples(
        "bezarc svg logo.svg -o smooth.svg",
        "bezarc svg icons -o converted --shapes",
        "cat logo.svg | bezarc svg - --tolerance 0.001",
      ),
    )
    .action(async (inputs, flags) => (await import("./commands/svg.js")).run(inputs, flags));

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
    .action(async (folder, flags) => (await import("./commands/font.js")).run(folder, flags));

  program
    .command("audit")
    .description("find the circular arcs in a font and measure their curvature errors")
    .argument("<font>", "an OTF, TTF, WOFF or WOFF2 file, or - for standard input")
    .option("--top <n>", "how many glyphs to list", number, 15)
    .option("--json", "print every glyph and arc as JSON")
    .addHelpText("after", examples("bezarc audit Inter.otf", "bezarc audit icons.woff2 --json"))
    .action(async (font, flags) => (await import("./commands/audit.js")).run(font, flags));

  return program;
}
