/**
 * The ideal corner, at the scale where its tightest radius is 1. It leaves the origin along +x and
 * turns toward +y.
 */
import type { Point } from "../../base/types.js";

/** A point of an ideal curve, with the angle of its tangent. */
export interface Pose extends Point {
  angle: number;
  /** Of the angle. */
  cos: number;
  sin: number;
  curvature: number;
}

/** An ideal transition: a clothoid whose curvature goes evenly from `curvature` to 1. */
export interface Spiral {
  length: number;
  /** That of its leg, so 0 beside a line. */
  curvature: number;
  end: Pose;
}

/** A transition or an arc that turns by less than this share of its corner is lost in rounding. */
export const SLIVER = 1e-7;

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
  let cos = 1;
  let sin = 0;
  // Each term follows from the two before it.
  for (let n = 1, re = 1, im = 0, lastRe = 0, lastIm = 0; n < 99; n++) {
    const nextRe = -(a * im + b * lastIm) * INVERSES[n];
    const nextIm = (a * re + b * lastRe) * INVERSES[n];
    lastRe = re;
    lastIm = im;
    re = nextRe;
    im = nextIm;
    cos += re;
    sin += im;
    x += re * INVERSES[n + 1];
    y += im * INVERSES[n + 1];
    if (Math.abs(re) + Math.abs(im) + Math.abs(lastRe) + Math.abs(lastIm) <= negligible) break;
  }
  return { x: x * s, y: y * s, angle: a + b / 2, cos, sin, curvature: curvature + rise };
}

export const poseOn = ({ length, curvature }: Spiral, s: number): Pose =>
  integrate(length, curvature, s);

export const spiralOf = (length: number, curvature = 0): Spiral => ({
  length,
  curvature,
  end: integrate(length, curvature, length),
});

/** The pose at a length s along a whole corner: a spiral, an arc, and a spiral run backwards. */
export function poseOnCorner(first: Spiral, sweep: number, last: Spiral, s: number): Pose {
  const beyond = s - first.length;
  if (beyond < 0) return poseOn(first, s);
  // The arc's chord heads halfway through its turn.
  const half = Math.min(beyond, sweep) / 2;
  const chord = 2 * Math.sin(half);
  const heading = first.end.angle + half;
  const { end } = last;
  const back = beyond > sweep ? poseOn(last, last.length + sweep - beyond) : end;
  const turn = heading + half + end.angle;
  const cos = Math.cos(turn);
  const sin = Math.sin(turn);
  return {
    x: first.end.x + chord * Math.cos(heading) + (end.x - back.x) * cos - (back.y - end.y) * sin,
    y: first.end.y + chord * Math.sin(heading) + (end.x - back.x) * sin + (back.y - end.y) * cos,
    angle: turn - back.angle,
    cos: cos * back.cos + sin * back.sin,
    sin: sin * back.cos - cos * back.sin,
    curvature: beyond > sweep ? back.curvature : 1,
  };
}
