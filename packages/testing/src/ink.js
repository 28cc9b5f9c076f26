/**
 * The ink of path data as a viewer sees it, by Clipper and with no code from the product: every
 * curve is 32 chords, and the subpaths are closed and merged.
 */
import ClipperLib from "clipper-lib";
import { samplesOf } from "./corners.js";
import { outlinesOf } from "./path-data.js";

const { Clipper, ClipType, PolyFillType, PolyType } = ClipperLib;

/** Clipper's steps across a drawing, and the steps within which it drops a point. */
const STEPS = 4e7;
const BLUR = 4;

const polygonsOf = (d) => outlinesOf(d).map((curves) => samplesOf(curves));

function extentOf(polygons) {
  const points = polygons.flat();
  const span = (axis) =>
    points.reduce(
      ([low, high], p) => [Math.min(low, p[axis]), Math.max(high, p[axis])],
      [Infinity, -Infinity],
    );
  const [[left, right], [bottom, top]] = [span(0), span(1)];
  return { left, bottom, scale: STEPS / Math.max(right - left, top - bottom) };
}

function clipped(type, shapes, { left, bottom, scale }) {
  const clipper = new Clipper();
  const whole = (polygon) =>
    polygon.map(([x, y]) => ({
      X: Math.round((x - left) * scale),
      Y: Math.round((y - bottom) * scale),
    }));
  for (const [i, { polygons }] of shapes.entries())
    clipper.AddPaths(polygons.map(whole), i ? PolyType.ptClip : PolyType.ptSubject, true);
  const rules = [shapes[0], shapes.at(-1)].map(({ rule }) =>
    rule === "evenodd" ? PolyFillType.pftEvenOdd : PolyFillType.pftNonZero,
  );
  const rings = [];
  clipper.Execute(type, rings, ...rules);
  return rings;
}

/** The points at which the ink's outline turns by over 25°. A crumb of a millionth of the drawing is none. */
export function sharpCornersOf(d, rule) {
  const polygons = polygonsOf(d);
  const extent = extentOf(polygons);
  if (!Number.isFinite(extent.scale)) return [];
  return clipped(ClipType.ctUnion, [{ polygons, rule }], extent)
    .filter((ring) => Math.abs(Clipper.Area(ring)) > 1e-6 * STEPS ** 2)
    .map((ring) => Clipper.CleanPolygon(ring, BLUR))
    .flatMap((ring) =>
      ring.filter((b, i) => {
        const [a, c] = [ring.at(i - 1), ring[(i + 1) % ring.length]];
        const [ux, uy, vx, vy] = [b.X - a.X, b.Y - a.Y, c.X - b.X, c.Y - b.Y];
        return Math.abs(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy)) > (25 * Math.PI) / 180;
      }),
    )
    .map(({ X, Y }) => [extent.left + X / extent.scale, extent.bottom + Y / extent.scale]);
}

/** The area that only one of two fillings covers, as a share of the first one's. Each is [d, rule]. */
export function inkDifference(...fillings) {
  const shapes = fillings.map(([d, rule]) => ({ polygons: polygonsOf(d), rule }));
  const extent = extentOf(shapes.flatMap(({ polygons }) => polygons));
  const areaOf = (rings) => rings.reduce((sum, ring) => sum + Clipper.Area(ring), 0);
  const differing = areaOf(clipped(ClipType.ctXor, shapes, extent));
  return differing && differing / areaOf(clipped(ClipType.ctUnion, [shapes[0]], extent));
}
