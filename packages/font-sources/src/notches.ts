import { coveredNodes } from "@bezarc/core/internal";
import { namesIn } from "./edit.js";
import { type Family, mismatchIn } from "./family.js";
import { componentsToDraw } from "./round.js";

/**
 * Where components stay as they are, a corner of one that another part covers or touches cannot be
 * rounded without a notch. Gives those of each glyph, as "contour segment".
 */
export function notchesIn(family: Family): Map<string, Set<string>> {
  const notches = new Map<string, Set<string>>();
  for (const layers of namesIn(family, undefined).flatMap((glyph) => family.layerSets(glyph))) {
    if (mismatchIn(layers)) continue;
    const found = componentsToDraw(family, layers).filter(({ touches }) => touches);
    if (found.length === 0) continue;
    for (const [m, { drawing }] of layers.entries()) {
      const placed = found.flatMap(({ masters }) => masters[m]);
      for (const { contour, segment } of coveredNodes([...placed, ...drawing.contours])) {
        if (contour >= placed.length) continue;
        const { glyph, index, isReversed, segments } = placed[contour];
        const node = isReversed ? (segments.length - segment) % segments.length : segment;
        notches.set(glyph, (notches.get(glyph) ?? new Set<string>()).add(`${index} ${node}`));
      }
    }
  }
  return notches;
}
