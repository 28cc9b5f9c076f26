import { copyFilletOptions } from "@bezarc/core/internal";
import { type RoundDocumentOptions, roundDocument } from "@bezarc/svg";
import { roundSources } from "@bezarc/ufo";
import { type ReshapeFlags, reshape } from "./reshape.js";

export function run(inputs: string[], flags: ReshapeFlags & RoundDocumentOptions): Promise<void> {
  const { output, inPlace, precision, glyphs, grid, verbose, ...options } = flags;
  return reshape(inputs, flags, {
    noun: "corner",
    check: () => copyFilletOptions({ radius: 0, ...options }),
    ofSvg: (text, reports) => roundDocument(text, { ...options, ...reports }),
    ofSources: (sources, chosen) => roundSources(sources, { ...options, ...chosen }),
  });
}
