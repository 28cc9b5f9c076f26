/** three's EllipseCurve, read by its own rules. */
import { type CenterArcInit, centerArc, Pen, type Point } from "@bezarc/core";
import { ContourRecorder, checkFinite, type Segment, sweepBetween } from "@bezarc/core/adapter";
import type { EllipseCurve } from "three";

const FIELDS = ["aX", "aY", "xRadius", "yRadius", "aStartAngle", "aEndAngle", "aRotation"] as const;

/** a + 2π − a can round to just over a turn, which three collapses to nothing and this does not. */
export function sweepOf({ aStartAngle, aEndAngle, aClockwise }: EllipseCurve): number {
  if (Math.abs(aEndAngle - aStartAngle) < Number.EPSILON) return 0;
  return sweepBetween(aStartAngle, aEndAngle, aClockwise === true);
}

/** The same ellipse as core's `centerArc` takes it. */
export function centerFormOf(curve: EllipseCurve): Required<CenterArcInit> & { radius: Point } {
  for (const field of FIELDS) checkFinite(field, curve[field]);
  const { aX: x, aY: y, xRadius, yRadius } = curve;
  // three takes negative radii. One mirrors the angles, and a negative x radius is a half turn too.
  const mirror = xRadius < 0 !== yRadius < 0 ? -1 : 1;
  return {
    center: { x, y },
    radius: { x: Math.abs(xRadius), y: Math.abs(yRadius) },
    rotation: curve.aRotation + (xRadius < 0 ? Math.PI : 0),
    start: mirror * curve.aStartAngle,
    sweep: mirror * sweepOf(curve),
  };
}

/** One arc, or the lines on which a flat ellipse runs to and fro, or a line of no length. */
export function ellipseSegments(curve: EllipseCurve): Segment[] {
  const form = centerFormOf(curve);
  const arc = centerArc(form);
  if (arc.sweep !== 0) return [arc];
  const { center, radius, rotation, start, sweep } = form;
  const flat = new ContourRecorder();
  new Pen(flat).ellipse(
    center.x,
    center.y,
    radius.x,
    radius.y,
    rotation,
    start,
    start + sweep,
    sweep < 0,
  );
  const [{ segments }] = flat.contours;
  return segments.length > 0 ? segments : [[arc.from.x, arc.from.y, arc.from.x, arc.from.y]];
}
