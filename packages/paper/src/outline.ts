/** A path as one contour of the shape that it belongs to. */
import type { Point } from "@bezarc/core";
import { type Bezier, type Contour, endOf, startOf, transformPoint } from "@bezarc/core/adapter";
import { keyOf, matrixOf, readContour } from "./read-contours.js";

interface Outline {
  contour: Contour<Bezier>;
  /** Takes what has become of the contour back to the path's own coordinates. */
  toOwn(contour: Contour<Bezier>): Contour<Bezier>;
}

const controlsOf = (curve: Bezier): Point[] =>
  Array.from({ length: curve.length / 2 }, (_, i) => ({ x: curve[2 * i], y: curve[2 * i + 1] }));

/** In the shape's coordinates, which differ where a compound path's child has a matrix. */
export function readOutline(path: paper.Path, shape: paper.Item): Outline {
  const own = readContour(path);
  if (path === shape || path.matrix.isIdentity()) return { contour: own, toOwn: (same) => same };
  if (!path.matrix.isInvertible()) throw new RangeError(`The matrix of ${path} flattens it`);

  const [matrix, inverse] = [path.matrix, path.matrix.inverted()].map(matrixOf);
  // Points that stay get their own digits back.
  const points = own.segments.flatMap(controlsOf);
  const known = new Map(points.map((point) => [keyOf(transformPoint(point, matrix)), point]));
  const back = (point: Point) => known.get(keyOf(point)) ?? transformPoint(point, inverse);
  return {
    contour: readContour(path, matrix),
    toOwn: ({ start, segments, closed }) => ({
      start: back(start),
      segments: segments.map((curve) =>
        controlsOf(curve)
          .map(back)
          .flatMap(({ x, y }) => [x, y]),
      ),
      closed,
    }),
  };
}

export function chordOf(curve: Bezier): number {
  const [from, to] = [startOf(curve), endOf(curve)];
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** A closing line this short beside its neighbours is a gap that rounded path data left. */
const GAP = 0.02;

/** The longest such gap in a shape, so that it does not pass for a side. */
export function speckOf(contours: Contour<Bezier>[]): number {
  let speck = 0;
  for (const { segments, closed } of contours) {
    if (!closed || segments.length < 3) continue;
    const [before, last, after] = [...segments.slice(-2), segments[0]].map(chordOf);
    if (last < GAP * Math.min(before, after)) speck = Math.max(speck, 1.01 * last);
  }
  return speck;
}
