/** Upright rectangles, as x, y, width and height. */
import type { Matrix, Point } from "@bezarc/core";
import { compose, type Segment, transformSegment } from "@bezarc/core/adapter";
import { IDENTITY } from "@bezarc/core/internal";
import type { Region } from "./types.js";

export type Rect = readonly number[];

export function boxOutline([x, y, width, height]: Rect, matrix = IDENTITY): Segment[][] {
  const [right, bottom] = [x + width, y + height];
  const sides = [
    [x, y, right, y],
    [right, y, right, bottom],
    [right, bottom, x, bottom],
    [x, bottom, x, y],
  ];
  return [sides.map((side) => transformSegment(side, matrix))];
}

export const boxClip = (box: Rect, matrix: Matrix): Region[] => [
  { contours: boxOutline(box, matrix), rule: "nonzero", clips: [] },
];

/** Empty at the origin, if there are no points. */
export function boundingBox(points: Point[]): Rect {
  if (points.length === 0) return [0, 0, 0, 0];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return [left, top, right - left, bottom - top];
}

/** The map from the unit square onto a box under a matrix. Undefined if the box has no area. */
export function boxSpace([x, y, width, height]: Rect, matrix: Matrix): Matrix | undefined {
  const area = width * height;
  return area > 0 && area < Infinity ? compose(matrix, [width, 0, 0, height, x, y]) : undefined;
}
