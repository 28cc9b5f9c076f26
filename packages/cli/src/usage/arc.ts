import type { Command } from "commander";
import { examples, number, withFamily } from "./shared.js";

export function addArc(program: Command): void {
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
    .action(async (flags) => (await import("../commands/arc.js")).run(flags));
}
