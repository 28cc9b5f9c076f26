/** Contours that lie apart are edited apart, so a letter is worked out once for all its accents. */
import { controls } from "../base/bezier.js";
import { boxOf, clustersOf } from "../outline/polygon.js";
import type { GlyphEdit, GlyphMasters } from "./place/links.js";

/** Like glyphs follow one another in a font, so the last few are enough. */
const MOST_KNOWN = 64;

const boxesOf = (contours: GlyphMasters[number]) =>
  contours.map(({ segments }) => boxOf(segments.flatMap(controls)));

/** Gives a function that edits a glyph cluster by cluster. Calls with one `kind` must edit alike. */
export function clusterEditor() {
  const known = new Map<string, GlyphEdit>();
  return (
    masters: GlyphMasters,
    kind: number,
    edit: (part: GlyphMasters) => GlyphEdit,
  ): GlyphEdit => {
    const whole: GlyphEdit = {
      replacements: masters.map(() => []),
      treated: [],
      plain: 0,
      left: [],
    };
    for (const cluster of clustersOf(masters.map(boxesOf))) {
      const part = masters.map((contours) => cluster.map((index) => contours[index]));
      const outlines = part.map((own) =>
        own.map(({ segments, closed, smooth }) => [segments, closed, smooth]),
      );
      const key = JSON.stringify([kind, outlines]);
      const result = known.get(key) ?? edit(part);
      known.delete(key);
      known.set(key, result);
      if (known.size > MOST_KNOWN) known.delete(known.keys().next().value as string);

      for (const [m, own] of result.replacements.entries()) {
        for (const [i, index] of cluster.entries()) whole.replacements[m][index] = own[i];
      }
      for (const site of result.treated)
        whole.treated.push({ ...site, contour: cluster[site.contour] });
      for (const site of result.left) whole.left.push({ ...site, contour: cluster[site.contour] });
      whole.plain += result.plain;
    }
    return whole;
  };
}
