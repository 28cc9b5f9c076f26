/** Compares the layers of a glyph that interpolate with one another. */
import type { Bezier } from "@bezarc/core/adapter";
import {
  incompatibility,
  interpolatedPairs,
  kinksBetween,
  type Mismatch,
  mismatchesOf,
  type Pair,
} from "@bezarc/core/internal";
import type { AuditedLayer } from "./glyphs.js";
import type { FontAudit, GlyphPlace } from "./report.js";
import { pointOf } from "./worst.js";

function reasonFor(found: Mismatch, [first, second]: Pair<string>): string {
  const contour = `contour ${found.contour} in ${second}`;
  if (found.kind === "order") return `${contour} is contour ${found.matches} in ${first}`;
  if (found.kind === "direction") return `${contour} runs the other way than in ${first}`;
  return `${contour} starts at ${pointOf(found.point)}, and must start at ${pointOf(found.matches)} to match ${first}`;
}

function locationAt([from, to]: Pair<AuditedLayer>, share: number): Record<string, number> {
  const along = ([axis, value]: [string, number]) => [
    axis,
    value + share * ((to.location[axis] ?? value) - value),
  ];
  return Object.fromEntries(Object.entries(from.location).map(along));
}

/** Adds what it finds between each two neighbours of one set to the lists. */
export function auditBetween(
  layers: readonly AuditedLayer[],
  placeOf: (layer: AuditedLayer) => GlyphPlace,
  gridOf: (segments: Bezier[]) => number,
  { instanceKinks, mismatches }: Pick<FontAudit, "instanceKinks" | "mismatches">,
): void {
  for (const [i, j] of interpolatedPairs(layers.map(({ position }) => position))) {
    const [from, to] = [layers[i], layers[j]];
    const masters: Pair<string> = [from.name, to.name];
    const [first, second] = [from.drawing.contours, to.drawing.contours];
    const place = { ...placeOf(from), masters };
    const unlike = incompatibility([from.drawing, to.drawing], masters);
    if (unlike) mismatches.push({ ...place, kind: "structure", reason: unlike });
    for (const found of mismatchesOf([first, second])) {
      const { kind, contour, point } = found;
      mismatches.push({ ...place, kind, contour, point, reason: reasonFor(found, masters) });
    }
    if (unlike) continue;

    for (const [contour, own] of first.entries()) {
      for (const { size, ...kink } of kinksBetween([own, second[contour]], gridOf)) {
        const location = locationAt([from, to], kink.share);
        instanceKinks.push({
          ...place,
          location,
          contour,
          ...kink,
          degrees: (size * 180) / Math.PI,
        });
      }
    }
  }
}
