/** What of some filled shapes is ink. */
import { boxOfContours, diagonalOf, padded } from "../outline/box.js";
import type { Contour } from "../outline/contour.js";
import { type Outline, outlineOf, reversedOutline } from "../outline/outline.js";
import { clustersOf, OVERHANG } from "./clusters.js";
import { type Filling, unite } from "./unite.js";

/** Contours, and the rule that says what of them is ink. */
export interface Figure extends Pick<Filling, "fill" | "holes"> {
  contours: Contour[];
}

/** The borders of the ink, which is on their left. */
export const bordersOfInk = (outlines: Outline[], filling: Filling): Outline[] =>
  unite(outlines, filling)
    .flat()
    .filter(({ convex }) => convex !== undefined)
    .map((outline) => (outline.convex === 1 ? outline : reversedOutline(outline)));

/** The ink of all the figures together, in groups that lie clear of one another. */
export function inksOf(figures: Figure[]): Outline[][] {
  const inks = figures
    .map(({ contours, ...filling }) =>
      bordersOfInk(
        contours.map((contour, i) => outlineOf(contour, i)),
        filling,
      ),
    )
    .filter((ink) => ink.length > 0);
  const boxes = inks.map(boxOfContours).map((box) => padded(box, OVERHANG * diagonalOf(box)));
  return clustersOf(boxes)
    .map((cluster) => {
      const all = cluster.flatMap((i) => inks[i]);
      return cluster.length > 1 ? bordersOfInk(all, { fill: "nonzero" }) : all;
    })
    .filter((ink) => ink.length > 0);
}
