/** three's EllipseCurve, read by its own rules. */
import type { Options, Point } from "@bezarc/core";
import { checkFinite } from "@bezarc/core/adapter";
import { type Ellipse, type Fit, fitEllipse, sweepBetween } from "@bezarc/core/internal";
import type { EllipseCurve } from "three";

const FIELDS = ["aX", "aY", "xRadius", "yRadius", "aStartAngle", "aEndAngle", "aRotation"] as const;

/** a + 2π − a can round to just over a turn, which three collapses to nothing and this does not. */
export function sweepOf({ aStartAngle, aEndAngle, aClockwise }: EllipseCurve): number {
  if (Math.abs(aEndAngle - aStartAngle) < Number.EPSILON) return 0;
  return sweepBetween(aStartAngle, aEndAngle, aClockwise === true);
}

/** The same ellipse as core takes it. */
export function centerFormOf(curve: EllipseCurve): Ellipse {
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

/** An arc of no length is one point, since a path with no curves would have no place. */
export const orPoint = (fit: Fit, { x, y }: Point): Fit =>
  fit.curves.length > 0 ? fit : { ...fit, curves: [[x, y, x, y]] };

export const ellipseFit = (curve: EllipseCurve, options: Options): Fit =>
  orPoint(fitEllipse(centerFormOf(curve), options), curve.getPoint(0));
