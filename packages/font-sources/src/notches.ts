import { coveredNodes, incompatibility } from "@bezarc/core/internal";
import { namesIn } from "./edit.js";
import type { Family } from "./family.js";
import { componentsToDraw } from "./round.js";

/**
 * Where components stay as they are, a corner of one that another part covers or touches cannot be
 * rounded without a notch. Gives those of each glyph, as "contour segment".
 */
export function notchesIn(family: Family): Map<string, Set<string>> {
  const notches = new Map<string, Set<string>>();
  for (const layers of namesIn(family, undefined).flatMap((glyph) => family.layerSets(glyph))) {
    if (
      incompatibility(
        layers.map(({ drawing }) => drawing),
        [],
      )
    )
      continue;
    const found = componentsToDraw(family, layers).filter(({ touches }) => touches);
    for (const [m, { drawing }] of found.length > 0 ? layers.entries() : []) {
      const placed = found.flatMap(({ masters }) => masters[m]);
      for (const { contour, segment } of coveredNodes([...placed, ...drawing.contours])) {
        if (contour >= placed.length) continue;
        const { glyph, index, isReversed, segments } = placed[contour];
        const own = notches.get(glyph) ?? new Set();
        notches.set(
          glyph,
          own.add(
            `${index} ${isReversed ? (segments.length - segment) % segments.length : segment}`,
          ),
        );
      }
    }
  }
  return notches;
}
