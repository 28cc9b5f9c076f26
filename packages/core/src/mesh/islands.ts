/** From filled shapes to connected pieces of ink, as polygons in float32. */
import { type Box, boxOfContours, diagonalOf } from "../outline/box.js";
import { type Figure, inksOf } from "../region/figures.js";
import { apart } from "./apart.js";
import { checkExtent, GRAIN } from "./mesh.js";
import { piecesIn, placeOf } from "./polygons.js";
import { type RimPoint, rimOf } from "./rim.js";

export interface Island {
  /** Its outline, and then its holes, with the ink on their left. */
  rims: RimPoint[][];
  /** The least distance that float32 can draw well there. */
  grain: number;
}

/** The default tolerance on an outline, as a share of its size. */
const OUTLINE_FINENESS = 1 / 4000;
/** A detail below this share of a shape's size is a slip of the pen or of rounding. */
const SLIP = 3e-4;

/** The size that details go by. A line of joined script has those of its letters, however long it is. */
const scaleOf = (box: Box): number =>
  Math.min(diagonalOf(box), 4 * (box.right - box.left), 4 * (box.top - box.bottom));

/** @param reach How far inside the outlines the tolerance must hold too. */
export function flatIslandsOf(figures: Figure[], reach: number, given?: number): Island[] {
  const inks = inksOf(figures).map((outlines) => ({ outlines, box: boxOfContours(outlines) }));
  const largest = inks.reduce((most, { box }) => Math.max(most, diagonalOf(box)), 0);
  if (inks.length > 0) checkExtent("The size of a shape", largest);
  return inks.flatMap(({ outlines, box }) => {
    const whole = diagonalOf(box);
    const grain = GRAIN * Math.max(-box.left, box.right, -box.bottom, box.top);
    if (!(grain < whole / 16)) {
      if (whole < SLIP * largest) return [];
      throw new RangeError(
        `The shape at ${placeOf(outlines[0].start)} is too small for float32 so far from the origin: move the mesh instead`,
      );
    }
    const rims = outlines.map((outline) => {
      const size = scaleOf(boxOfContours([outline]));
      const tolerance = Math.max(given ?? OUTLINE_FINENESS * size, grain / 64);
      const slip = Math.min(SLIP * scaleOf(box), size / 100, (given ?? Infinity) / 2);
      return rimOf(outline.segments, { tolerance, reach, grain, speck: Math.max(slip, grain) });
    });
    const drawn = rims.filter((rim) => rim.length > 0);
    return piecesIn(apart(drawn, grain)).map((piece) => ({ rims: piece, grain }));
  });
}
