import { type Command, InvalidArgumentError } from "commander";
import { examples, number, withFamily, withTargets } from "./shared.js";

function names(text: string, earlier: string[] = []): string[] {
  const given = text.split(/[\s,]+/).filter(Boolean);
  if (given.length === 0) throw new InvalidArgumentError("It holds no name.");
  return [...earlier, ...given];
}

/** One radius, or one for each master by its name. */
function radii(text: string): number | Record<string, number> {
  if (!text.includes("=")) return number(text);
  const entries = text.split(",").map((entry) => {
    const [, name, value] = /^\s*(.+?)\s*=([^=]+)$/.exec(entry) ?? [];
    if (!name)
      throw new InvalidArgumentError(
        "Give a number, or one for each master, as in Thin=12,Black=60.",
      );
    return [name, number(value)];
  });
  return Object.fromEntries(entries);
}

const withInputs = (command: Command) =>
  withTargets(
    command.argument("<inputs...>", "SVG files, folders, UFOs, designspaces, Glyphs sources, or -"),
  );

const withFormats = (command: Command) =>
  command
    .option("--precision <decimals>", "SVG: decimals of new points (default: enough)", number)
    .option("--glyphs <names>", "fonts: only these glyphs, as in a,b,c", names)
    .option(
      "--grid <units>",
      "fonts: spacing of new points, or 0 for none (default: the font's)",
      number,
    )
    .option("--verbose", "list every corner or node that is not as asked, with the reason");

export function addCorners(program: Command): void {
  const corners = withInputs(program.command("corners"))
    .description("round the corners in SVG files or font sources, with no jump in curvature")
    .option(
      "--radius <r>",
      "round the sharp corners with this radius; fonts: or Thin=12,Black=60",
      radii,
    )
    .option("--inner-radius <r>", "the radius of concave corners (default: --radius)", radii)
    .option("--max-depth <d>", "how far a tip may retreat: its radius shrinks to keep that", number)
    .option("--keep-overlaps", "fonts: keep contours and components as they are drawn")
    .option("--html <file>", "fonts: write a proof of before and after, at and between the masters")
    .option(
      "--smoothing <share>",
      "ease every rounded corner: 0 to 1 (default: 0 with a radius, else 0.6)",
      number,
    )
    .option(
      "--units <kind>",
      "SVG: lengths are each element's own, or the document's as seen: element or document (default: element)",
    )
    .option(
      "--only <selector>",
      "SVG: only the elements that a CSS selector matches, and what they hold",
    );
  withFamily(withFormats(corners), "2 or 3")
    .addHelpText(
      "after",
      examples(
        "bezarc corners icons -o smooth",
        "bezarc corners logo.svg --radius 4 --smoothing 0.6 -o round.svg",
        "bezarc corners chart.svg --radius 4 --units document --only .bar -o round.svg",
        "bezarc corners Family.designspace --radius 30 --inner-radius 10 -o rounded",
      ),
    )
    .action(async (inputs, flags) => (await import("../commands/corners.js")).run(inputs, flags));
}

export function addHarmonize(program: Command): void {
  const harmonize = withInputs(program.command("harmonize"))
    .description("slide smooth nodes in SVG files or font sources until curvature does not jump")
    .option("--tolerance <distance>", "leave a node if the outline would move further", number)
    .option("--blend", "SVG: also blend the joints that sliding leaves, which adds nodes");
  withFormats(harmonize)
    .addHelpText(
      "after",
      examples(
        "bezarc harmonize logo.svg -o harmonic.svg --tolerance 0.1",
        "bezarc harmonize icons -o smooth --blend --tolerance 0.02",
        "bezarc harmonize Regular.ufo --in-place --glyphs o,e,c",
      ),
    )
    .action(async (inputs, flags) => (await import("../commands/harmonize.js")).run(inputs, flags));
}
