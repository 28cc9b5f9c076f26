/** three's EllipseCurve, read by its own rules. */
import { centerArc, type Options, Pen } from "@bezarc/core";
import { checkFinite } from "@bezarc/core/adapter";
import { type EllipseCurve, Path, type Vector2 } from "three";
import { type Fit, fit, inPlane } from "./curves.js";

const TAU = 2 * Math.PI;
const FIELDS = ["aX", "aY", "xRadius", "yRadius", "aStartAngle", "aEndAngle", "aRotation"] as const;

export const isEllipse = (curve: unknown): curve is EllipseCurve =>
  (curve as EllipseCurve | undefined)?.isEllipseCurve === true;

function sweepOf({ aStartAngle, aEndAngle, aClockwise }: EllipseCurve): number {
  const difference = aEndAngle - aStartAngle;
  if (Math.abs(difference) < Number.EPSILON) return 0;
  const clockwise = aClockwise === true;
  // a + 2π − a can round to just over a turn, which three then collapses to nothing.
  const turns = Math.round(difference / TAU);
  const noise = 4 * Number.EPSILON * Math.max(Math.abs(aStartAngle), Math.abs(aEndAngle));
  if (turns !== 0 && Math.abs(difference - turns * TAU) <= noise) return clockwise ? -TAU : TAU;
  const ahead = difference - TAU * Math.floor(difference / TAU);
  return clockwise ? ahead - TAU : ahead;
}

export function fitEllipse(curve: EllipseCurve, options: Options): Fit<Vector2> {
  for (const field of FIELDS) checkFinite(field, curve[field]);
  const { aX: x, aY: y, xRadius, yRadius, aRotation } = curve;
  // three takes negative radii. One mirrors the angles, and a negative x radius is a half turn too.
  const mirror = xRadius < 0 !== yRadius < 0 ? -1 : 1;
  const rotation = aRotation + (xRadius < 0 ? Math.PI : 0);
  const radius = { x: Math.abs(xRadius), y: Math.abs(yRadius) };
  const [start, sweep] = [mirror * curve.aStartAngle, mirror * sweepOf(curve)];
  if (radius.x > 0 && radius.y > 0) {
    return fit(centerArc({ center: { x, y }, radius, rotation, start, sweep }), inPlane, options);
  }

  // A flat ellipse runs to and fro, which the pen draws as lines.
  const flat = new Path();
  new Pen(flat).ellipse(x, y, radius.x, radius.y, rotation, start, start + sweep, sweep < 0);
  return { curves: flat.curves, curvatureError: 0, distanceError: 0 };
}
