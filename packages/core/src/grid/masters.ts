/** What the operations on corners need to know of a glyph's masters. */
import type { Bezier } from "../base/bezier.js";
import type { GlyphMasters, GridContour } from "./place/links.js";
import type { GridSettings } from "./settings.js";

export const NO_ROOM = "there is no room for it";

/** The degree of a glyph's curves: 3 if it has any cubic. */
export function degreeIn(contours: GridContour[]): 2 | 3 | undefined {
  const has = (length: number) =>
    contours.some(({ segments }) => segments.some((each) => each.length === length));
  return has(8) ? 3 : has(6) ? 2 : undefined;
}

/** With `pieces`, core keeps each corner to the two segments beside it, as masters need. */
export const piecesFor = (masters: GlyphMasters, { fit }: GridSettings): 1 | undefined =>
  masters.length > 1 || fit.pieces ? 1 : undefined;

/** The segment before a node, past those that `skips` accepts. */
export function arrivingAt(
  { segments }: GridContour,
  index: number,
  skips: (segment: Bezier) => boolean,
): Bezier {
  let back = index - 1;
  while (back > index - segments.length && skips(segments.at(back) as Bezier)) back--;
  return segments.at(back) as Bezier;
}
