/**
 * The ideal corner, at the scale where its tightest radius is 1. It leaves the origin along +x and
 * turns toward +y.
 */
import type { Point } from "../base/types.js";

/** A point of an ideal curve, with the angle of its tangent. */
export interface Pose extends Point {
  angle: number;
  curvature: number;
}

/** An ideal transition: a clothoid whose curvature goes evenly from `curvature` to 1. */
export interface Spiral {
  length: number;
  /** That of its leg, so 0 beside a line. */
  curvature: number;
  end: Pose;
}

/** Each term waits for the one before, and a division would make that wait five times as long. */
const INVERSES = /* @__PURE__ */ Array.from({ length: 100 }, (_, n) => 1 / n);

/** The Fresnel integrals, by the power series of the tangent exp(i·(a·u + b·u²/2)) in u. */
function integrate(length: number, curvature: number, s: number): Pose {
  const rise = length && ((1 - curvature) * s) / length;
  const a = curvature * s;
  const b = rise * s;
  const negligible = 1e-17 * (Math.abs(a) + Math.abs(b));
  let x = 1;
  let y = 0;
  // Each term follows from the two before it.
  for (let n = 1, re = 1, im = 0, lastRe = 0, lastIm = 0; n < 99; n++) {
    const nextRe = -(a * im + b * lastIm) * INVERSES[n];
    const nextIm = (a * re + b * lastRe) * INVERSES[n];
    lastRe = re;
    lastIm = im;
    re = nextRe;
    im = nextIm;
    x += re * INVERSES[n + 1];
    y += im * INVERSES[n + 1];
    if (Math.abs(re) + Math.abs(im) + Math.abs(lastRe) + Math.abs(lastIm) <= negligible) break;
  }
  return { x: x * s, y: y * s, angle: a + b / 2, curvature: curvature + rise };
}

export const poseOn = ({ length, curvature }: Spiral, s: number): Pose =>
  integrate(length, curvature, s);

export const spiralOf = (length: number, curvature = 0): Spiral => ({
  length,
  curvature,
  end: integrate(length, curvature, length),
});

/** The pose that the unit circle reaches from another, after a sweep. */
function turned({ x, y, angle }: Pose, sweep: number): Pose {
  const chord = 2 * Math.sin(sweep / 2);
  return {
    x: x + chord * Math.cos(angle + sweep / 2),
    y: y + chord * Math.sin(angle + sweep / 2),
    angle: angle + sweep,
    curvature: 1,
  };
}

/** The pose at a length s along a whole corner: a spiral, an arc, and a spiral run backwards. */
export function poseOnCorner(first: Spiral, sweep: number, last: Spiral, s: number): Pose {
  const beyond = s - first.length;
  if (beyond < 0) return poseOn(first, s);
  const onArc = turned(first.end, Math.min(beyond, sweep));
  if (beyond <= sweep) return onArc;
  const { x, y, angle, curvature } = poseOn(last, last.length + sweep - beyond);
  const turn = onArc.angle + last.end.angle;
  const along = last.end.x - x;
  const across = y - last.end.y;
  return {
    x: onArc.x + along * Math.cos(turn) - across * Math.sin(turn),
    y: onArc.y + along * Math.sin(turn) + across * Math.cos(turn),
    angle: turn - angle,
    curvature,
  };
}
