import { checkOptions } from "@bezarc/core/adapter";
import { harmonizeSources } from "@bezarc/font-sources";
import { harmonizeDocument } from "@bezarc/svg";
import { type ReshapeFlags, reshape } from "./reshape.js";

export function run(inputs: string[], flags: ReshapeFlags & { tolerance?: number }): Promise<void> {
  const { tolerance } = flags;
  return reshape(inputs, flags, {
    noun: "node",
    check: () => checkOptions({ tolerance }),
    ofSvg: (text, { onCorner, ...reports }) => harmonizeDocument(text, { tolerance, ...reports }),
    ofSources: (sources, chosen) => harmonizeSources(sources, { tolerance, ...chosen }),
  });
}
