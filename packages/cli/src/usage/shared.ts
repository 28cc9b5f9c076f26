import { type Command, InvalidArgumentError, Option } from "commander";

export function number(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It is not a finite number.");
}

export const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;

export const withTargets = (command: Command) =>
  command
    .option("-o, --output <path>", "a file or a folder (default: standard output)")
    .addOption(new Option("--in-place", "overwrite the inputs").conflicts("output"));

export const withFamily = (command: Command, degrees: string) =>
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
