import { transformPoint } from "../base/matrix.js";
import type { Matrix, Point } from "../base/types.js";
import { type Segment, transformSegment } from "./segment.js";

/**
 * One open or closed outline. Each segment starts where the one before it ends, and the last of a
 * closed contour ends at `start`. Segments stay exact until they are fitted.
 * @typeParam Part What it is made of: only Béziers after a fit, and smooth corners too before one.
 */
export interface Contour<Part = Segment> {
  /** A contour with no segments is this one point. */
  start: Point;
  segments: Part[];
  closed: boolean;
}

/** The image of a contour under an affine map. */
export const transformContour = (
  { start, segments, closed }: Contour,
  matrix: Matrix,
): Contour => ({
  start: transformPoint(start, matrix),
  segments: segments.map((segment) => transformSegment(segment, matrix)),
  closed,
});
