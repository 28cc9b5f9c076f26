import { operationOf, type RoundOptions } from "@bezarc/core/internal";
import { roundDocument } from "@bezarc/svg";
import { roundSources } from "@bezarc/ufo";
import { type ReshapeFlags, reshape } from "./reshape.js";

export function run(
  inputs: string[],
  flags: ReshapeFlags & Omit<RoundOptions, "onCorner">,
): Promise<void> {
  const { output, inPlace, precision, glyphs, grid, verbose, ...options } = flags;
  return reshape(inputs, flags, {
    noun: "corner",
    check: () => operationOf(options),
    ofSvg: (text, reports) => roundDocument(text, { ...options, ...reports }),
    ofSources: (sources, chosen) => roundSources(sources, { ...options, ...chosen }),
  });
}
