/** Finding the outlines of a picture that repeat one another. */
import type { Point } from "../base/types.js";
import { distance, midpoint } from "../base/vector.js";
import { boxOf, diagonalOf } from "../outline/box.js";
import type { Contour } from "../outline/contour.js";
import { endOf, pointOnSegment } from "../outline/segment.js";
import { LEAST_GAP, Neighbours } from "./neighbours.js";

/** Its nodes, and the middles of its segments, in order. */
function samplesOf({ start, segments }: Contour): Point[] {
  if (segments.length === 0) return [];
  return [start, ...segments.flatMap((each) => [pointOnSegment(each, 0.5), endOf(each)])];
}

/** Whether two outlines lie on each other, wherever they start and whichever way they run. */
export function coincide(first: Contour[], second: Contour[]): boolean {
  const samples = [first, second].map((contours) => contours.flatMap(samplesOf));
  if (samples.some(({ length }) => length === 0)) return samples.flat().length === 0;
  const figures = [second, first].map((contours) => ({ contours, fill: undefined, pad: 0 }));
  const both = new Neighbours(figures);
  return samples.every((own, i) => own.every((point) => both.liesOn(figures[i], point, 0)));
}

/** No two have a simple ratio, so that outlines on a grid get sums that differ. */
const WEIGHTS = [2, 3, 5, 7, 11, 13].map(Math.sqrt);
const WEIGHT = WEIGHTS.reduce((sum, weight) => sum + weight);

/** What is quick to compare, and the same for outlines that coincide: the box and the centroid. */
function traitsOf(points: Point[]) {
  const box = boxOf(points);
  let [x, y, length] = [0, 0, 0];
  for (let i = 1; i < points.length; i++) {
    const [middle, step] = [midpoint(points[i - 1], points[i]), distance(points[i - 1], points[i])];
    [x, y, length] = [x + step * middle.x, y + step * middle.y, length + step];
  }
  const traits = [box.left, box.right, box.bottom, box.top, x / length || 0, y / length || 0];
  const sum = traits.reduce((total, value, i) => total + value * WEIGHTS[i], 0);
  return { traits, sum, slack: 2 * LEAST_GAP.ofPicture * diagonalOf(box) };
}

/** Numbers the contours that draw something, with one number for those that coincide. */
export function kindsOf(contours: Contour[]): Map<Contour, number> {
  const sorted = [...new Set(contours)]
    .filter(({ segments }) => segments.length > 0)
    .map((contour) => ({ contour, ...traitsOf(samplesOf(contour)) }))
    .sort((a, b) => a.sum - b.sum);
  const models: typeof sorted = [];
  const kindOf = (next: (typeof sorted)[0]) => {
    const { contour, traits, sum, slack } = next;
    for (let kind = models.length - 1; sum - models[kind]?.sum <= WEIGHT * slack; kind--) {
      const model = models[kind];
      const isNear = traits.every((value, i) => Math.abs(value - model.traits[i]) <= slack);
      if (isNear && coincide([contour], [model.contour])) return kind;
    }
    return models.push(next) - 1;
  };
  return new Map(sorted.map((each) => [each.contour, kindOf(each)]));
}
