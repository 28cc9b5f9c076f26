import type { Arc } from "../arc/arc.js";
import { frameOf } from "../arc/frame.js";
import { type Bezier, motionOf, piecesOf, pointOn } from "../base/bezier.js";
import { checkBeziers, checkCount } from "../base/check.js";
import type { Beziers, Errors } from "../base/types.js";
import { advance, cross, direction, distance, dot, minus } from "../base/vector.js";
import { distanceFrom, toLocal } from "./local.js";
import { maximumAlong } from "./spans.js";

/** `curve` is in the coordinates where the errors are taken. */
type Signed = Record<keyof Errors, (t: number) => number> & { curve: Bezier };

/** The signed errors of one curve, as functions of its parameter. */
function signedErrors(curve: Bezier, given: Arc): Signed {
  const arc = frameOf(given);
  if (arc.rx === 0) return errorsFromChord(curve, arc);
  const local = toLocal(arc, curve);
  const motion = motionOf(local);
  const gap = distanceFrom(arc);
  const middle = pointOn(local, 0.5);
  const sense = cross({ x: middle.x + 1, y: middle.y }, motion(0.5).velocity) < 0 ? -1 : 1;
  return {
    curve: local,
    curvatureError: (t) => 1 - sense * motion(t).curvature,
    distanceError: (t) => gap(pointOn(local, t)),
  };
}

function errorsFromChord(curve: Bezier, { from, to }: Arc): Signed {
  const [along, length] = [direction(from, to), distance(from, to)];
  const motion = motionOf(curve.map((value, i) => (value - curve[i % 2]) / (length || 1)));
  return {
    curve,
    curvatureError: (t) => length && -motion(t).curvature,
    distanceError: (t) => {
      const point = pointOn(curve, t);
      const reach = Math.min(Math.max(dot(minus(point, from), along), 0), length);
      return distance(point, advance(from, along, reach));
    },
  };
}

/** One error of some curves, unchecked. */
export function errorOf(kind: keyof Errors, curves: Bezier[], arc: Arc): number {
  return curves.reduce((worst, curve) => {
    const signed = signedErrors(curve, arc);
    return Math.max(
      worst,
      maximumAlong(signed.curve, (t) => Math.abs(signed[kind](t))),
    );
  }, 0);
}

export const errorsOf = (curves: Bezier[], arc: Arc): Errors => ({
  curvatureError: errorOf("curvatureError", curves, arc),
  distanceError: errorOf("distanceError", curves, arc),
});

/** The greater of each error. */
export const worstOf = (a: Errors, b: Errors): Errors => ({
  curvatureError: Math.max(a.curvatureError, b.curvatureError),
  distanceError: Math.max(a.distanceError, b.distanceError),
});

/**
 * The true errors of any Bézier curves against an arc, found by search to about six digits.
 *
 * The curves may run either way and may cover only part of the arc. On an ellipse, curvatures are
 * compared where the tangents agree. Against a straight arc, the curvature error is the greatest
 * curvature times the arc's length.
 * @throws RangeError or TypeError for malformed curves.
 */
export function measure(curves: Beziers, arc: Arc): Errors {
  checkBeziers("curves", curves);
  return errorsOf(piecesOf(curves), frameOf(arc));
}

/**
 * The signed errors along some curves, for plots: 1 − κ / κ(arc), and the distance outside the arc.
 * @param steps Each curve gives `steps + 1` samples, evenly spread in its parameter.
 */
export function errorProfile(curves: Beziers, arc: Arc, steps = 32): Errors[] {
  checkBeziers("curves", curves);
  checkCount("steps", steps);
  return piecesOf(curves).flatMap((curve) => {
    const { curvatureError, distanceError } = signedErrors(curve, arc);
    return Array.from({ length: steps + 1 }, (_, i) => ({
      curvatureError: curvatureError(i / steps),
      distanceError: distanceError(i / steps),
    }));
  });
}
