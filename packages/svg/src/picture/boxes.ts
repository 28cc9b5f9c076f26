/** Upright rectangles, as x, y, width and height. */
import type { Matrix } from "@bezarc/core";
import {
  type Contour,
  compose,
  flattenSegment,
  IDENTITY,
  type Segment,
  transformSegment,
} from "@bezarc/core/adapter";
import { outlinesOf } from "./contours.js";
import type { Region } from "./types.js";

export type Box = readonly number[];

/** Contours in their own units, and the map from those to the viewport. */
export interface Placed {
  contours: Contour[];
  matrix: Matrix;
}

export function boxOutline([x, y, width, height]: Box, matrix = IDENTITY): Segment[][] {
  const [right, bottom] = [x + width, y + height];
  const sides = [
    [x, y, right, y],
    [right, y, right, bottom],
    [right, bottom, x, bottom],
    [x, bottom, x, y],
  ];
  return [sides.map((side) => transformSegment(side, matrix))];
}

export const boxClip = (box: Box, matrix: Matrix): Region[] => [
  { contours: boxOutline(box, matrix), rule: "nonzero", clips: [] },
];

/**
 * The map from the unit square onto the bounding box of some shapes, which is upright in the space
 * that `matrix` maps from. Undefined if the box has no area.
 * @param tolerance In the viewport's units.
 */
export function boundingSpace(shapes: Placed[], matrix: Matrix, tolerance: number) {
  const [a, b, c, d, e, f] = matrix;
  const determinant = a * d - b * c;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const segment of shapes.flatMap((each) => outlinesOf(each.contours, each.matrix)).flat()) {
    for (const point of flattenSegment(segment, tolerance)) {
      const x = (d * (point.x - e) - c * (point.y - f)) / determinant;
      const y = (a * (point.y - f) - b * (point.x - e)) / determinant;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  const area = (right - left) * (bottom - top);
  if (!(area > 0 && area < Infinity)) return undefined;
  return compose(matrix, [right - left, 0, 0, bottom - top, left, top]);
}
