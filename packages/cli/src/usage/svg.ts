import type { Command } from "commander";
import { examples, number, withFamily, withTargets } from "./shared.js";

export function addSvg(program: Command): void {
  const svg = withTargets(program.command("svg"))
    .description("replace the arcs in SVG files, and change nothing else")
    .argument("<inputs...>", "files, folders, or - for standard input")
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
    .action(async (inputs, flags) => (await import("../commands/svg.js")).run(inputs, flags));
}
