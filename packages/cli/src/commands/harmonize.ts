import { checkOptions } from "@bezarc/core/adapter";
import { harmonizeSources, isFontSource } from "@bezarc/font-sources";
import { harmonizeDocument } from "@bezarc/svg";
import { UsageError } from "../errors.js";
import { type ReshapeFlags, reshape } from "./reshape.js";

interface HarmonizeFlags extends ReshapeFlags {
  tolerance?: number;
  blend?: boolean;
}

export function run(inputs: string[], flags: HarmonizeFlags): Promise<void> {
  const { tolerance, blend } = flags;
  const source = inputs.find(isFontSource);
  if (blend && source) {
    throw new UsageError(
      `--blend is for SVG files, and ${source} is a font source: its grid is too coarse to hold a blend`,
    );
  }
  return reshape(inputs, flags, {
    noun: "node",
    check: () => checkOptions({ tolerance }),
    ofSvg(text, { onCorner, ...reports }) {
      const options: Parameters<typeof harmonizeDocument>[1] = { tolerance, blend, ...reports };
      if (blend) options.onJoint = (joint) => onCorner?.({ ...joint, asked: 0, radius: 0 });
      return harmonizeDocument(text, options);
    },
    ofSources: (sources, chosen) => harmonizeSources(sources, { tolerance, ...chosen }),
  });
}
