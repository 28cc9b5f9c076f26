/** Upright rectangles, as x, y, width and height. */
import type { Matrix } from "@bezarc/core";
import { compose, type Segment, transformSegment } from "@bezarc/core/adapter";
import { type boxOf, IDENTITY } from "@bezarc/core/internal";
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

/** The box around nothing becomes an empty one at the origin. */
export const rectOf = ({ left, right, bottom, top }: ReturnType<typeof boxOf>): Rect =>
  left > right ? [0, 0, 0, 0] : [left, bottom, right - left, top - bottom];

/** The map from the unit square onto a box under a matrix. Undefined if the box has no area. */
export function boxSpace([x, y, width, height]: Rect, matrix: Matrix): Matrix | undefined {
  const area = width * height;
  return area > 0 && area < Infinity ? compose(matrix, [width, 0, 0, height, x, y]) : undefined;
}
