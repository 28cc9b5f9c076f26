/** From Paper's anchors with relative handles to core's contours. */
import type { Beziers, Matrix, Point } from "@bezarc/core";
import { type Bezier, type Contour, checkFinite, transformContour } from "@bezarc/core/adapter";

export const tipOf = (anchor: Point, handle: Point): Point => ({
  x: anchor.x + handle.x,
  y: anchor.y + handle.y,
});

function curveBetween(from: paper.Segment, to: paper.Segment): Bezier {
  const [a, d] = [from.point, to.point];
  const [b, c] = [tipOf(a, from.handleOut), tipOf(d, to.handleIn)];
  const isLine = b.x === a.x && b.y === a.y && c.x === d.x && c.y === d.y;
  return isLine ? [a.x, a.y, d.x, d.y] : [a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y];
}

export const matrixOf = ({ a, b, c, d, tx, ty }: paper.Matrix): Matrix => [a, b, c, d, tx, ty];

/** A line or a cubic for each of the path's curves, in its own coordinates or mapped from them. */
export function readContour(path: paper.Path, matrix?: Matrix): Contour<Bezier> {
  const { segments: anchors, closed } = path;
  const ends = closed ? [...anchors.slice(1), ...anchors.slice(0, 1)] : anchors.slice(1);
  const segments = ends.map((to, i) => curveBetween(anchors[i], to));
  for (const [i, curve] of segments.entries()) {
    for (const value of curve) {
      // The name is built only for a bad one.
      if (!Number.isFinite(value)) checkFinite(`Each coordinate of curve ${i}`, value);
    }
  }
  const { x = 0, y = 0 } = anchors[0]?.point ?? {};
  const contour = { start: { x, y }, segments, closed };
  return matrix ? (transformContour(contour, matrix) as Contour<Bezier>) : contour;
}

/** A contour that was read, with its lines as Paper has them: cubics without handles. */
export function cubicsOf({ start, segments }: Contour<Bezier>): Beziers {
  const rest = segments.flatMap((p) => (p.length === 4 ? [...p, p[2], p[3]] : p.slice(2)));
  return { degree: 3, points: [start.x, start.y, ...rest] };
}
