/** Upright rectangles, as x, y, width and height. */
import type { Matrix, Point } from "@bezarc/core";
import { compose, type Segment, transformSegment } from "@bezarc/core/adapter";
import { IDENTITY } from "@bezarc/core/internal";
import type { Region } from "./types.js";

export type Box = readonly number[];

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
 * The map from the unit square onto the bounding box of some points, which is upright in the space
 * that `matrix` maps from. Undefined if the box has no area.
 */
export function boundingSpace(points: Point[], matrix: Matrix): Matrix | undefined {
  const [a, b, c, d, e, f] = matrix;
  const determinant = a * d - b * c;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    const x = (d * (point.x - e) - c * (point.y - f)) / determinant;
    const y = (a * (point.y - f) - b * (point.x - e)) / determinant;
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  const area = (right - left) * (bottom - top);
  if (!(area > 0 && area < Infinity)) return undefined;
  return compose(matrix, [right - left, 0, 0, bottom - top, left, top]);
}
