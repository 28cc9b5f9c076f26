/** A path as one contour of the shape that it belongs to. */
import type { Matrix, Point } from "@bezarc/core";
import { type Bezier, type Contour, transformPoint } from "@bezarc/core/adapter";
import { asRing, controls, fromControls } from "@bezarc/core/internal";
import { matrixOf, readContour } from "./read-contours.js";

interface ContourInShape {
  contour: Contour<Bezier>;
  /** Takes what has become of the contour back to the path's own coordinates. */
  toOwn(contour: Contour<Bezier>): Contour<Bezier>;
}

/** Equal for points that are equal bit for bit. */
const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

/** Paper leaves a path open that ends at its start with no Z, but the joint there is still seen. */
const readRing = (path: paper.Path, matrix?: Matrix) =>
  asRing(readContour(path, matrix)) as Contour<Bezier>;

/** In the shape's coordinates, which differ where a compound path's child has a matrix. */
export function readOutline(path: paper.Path, shape: paper.Item): ContourInShape {
  const own = readRing(path);
  if (path === shape || path.matrix.isIdentity()) return { contour: own, toOwn: (same) => same };
  if (!path.matrix.isInvertible()) throw new RangeError(`The matrix of ${path} flattens it`);

  const [matrix, inverse] = [path.matrix, path.matrix.inverted()].map(matrixOf);
  // Points that stay get their own digits back.
  const points = own.segments.flatMap(controls);
  const known = new Map(points.map((point) => [keyOf(transformPoint(point, matrix)), point]));
  const back = (point: Point) => known.get(keyOf(point)) ?? transformPoint(point, inverse);
  return {
    contour: readRing(path, matrix),
    toOwn: ({ start, segments, closed }) => ({
      start: back(start),
      segments: segments.map((curve) => fromControls(controls(curve).map(back))),
      closed,
    }),
  };
}
