import { operationOf, type RoundOptions } from "@bezarc/core/internal";
import { isFontSource, roundSources } from "@bezarc/font-sources";
import { roundDocument } from "@bezarc/svg";
import { UsageError } from "../errors.js";
import { CornersProof } from "./proof/proof.js";
import { type ReshapeFlags, reshape } from "./reshape.js";

export async function run(
  inputs: string[],
  flags: ReshapeFlags & Omit<RoundOptions, "onCorner"> & { keepOverlaps?: boolean; html?: string },
): Promise<void> {
  const {
    output,
    inPlace,
    precision,
    glyphs,
    grid,
    verbose,
    keepOverlaps,
    units,
    only,
    html,
    ...options
  } = flags;
  const proof =
    html === undefined
      ? undefined
      : new CornersProof(html, { ...options, keepOverlaps, glyphs, grid });
  await reshape(inputs, flags, {
    noun: "corner",
    addsNodes: true,
    check() {
      proof?.check(inputs, output);
      // Radii by master are checked against each family, and an SVG file has no masters.
      const byMaster = Object.entries(options).filter(([, value]) => typeof value === "object");
      if (byMaster.length > 0 && !inputs.every(isFontSource))
        throw new UsageError("A radius for each master is for font sources alone");
      if (keepOverlaps && !inputs.some(isFontSource))
        throw new UsageError("--keep-overlaps is for font sources, and no input is one");
      operationOf({ ...options, ...Object.fromEntries(byMaster.map(([name]) => [name, 1])) });
    },
    ofSvg: (text, reports) => roundDocument(text, { ...options, units, only, ...reports }),
    ofSources: (sources, chosen) =>
      roundSources(proof?.watch(sources) ?? sources, { ...options, ...chosen, keepOverlaps }),
    onWritten: (input, edit) => proof?.add(input, edit),
  });
  await proof?.write();
}
