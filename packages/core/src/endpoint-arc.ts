import { DUST } from "./angle.js";
import { type Arc, between, checkSize, straighten } from "./arc.js";
import { checkPoint } from "./check.js";
import { setEllipse } from "./ellipse.js";
import type { Point } from "./types.js";

/** An arc as SVG's A command gives it. */
export interface EndpointArcInit {
  from: Point;
  to: Point;
  /** One radius for a circle, or the two of an ellipse. Radii too short to reach are scaled up. */
  radius: number | Point;
  /** The angle of the ellipse's x axis, in radians: 0 by default. */
  rotation?: number;
  /** Whether to take the longer way round: false by default. */
  largeArc?: boolean;
  /** Whether the sweep is positive: false by default. */
  sweepFlag?: boolean;
}

/**
 * An arc between two points, by SVG's rules: equal points give an empty arc, and a zero radius a
 * straight one.
 * @throws RangeError or TypeError for a number that is not finite, or a negative radius.
 */
export function endpointArc(init: EndpointArcInit): Arc {
  const { from, to, radius, rotation = 0 } = init;
  checkPoint("from", from);
  checkPoint("to", to);
  const arc = between(from, to);
  setEllipse(arc, radius, rotation);
  return bend(arc, !!init.largeArc, !!init.sweepFlag);
}

/** Completes an arc that has its ends, radii and rotation (SVG 2, appendix B.2.4 and B.2.5). */
export function bend(arc: Arc, large: boolean, positive: boolean): Arc {
  let { rx, ry } = arc;
  if (rx === 0 || ry === 0) return straighten(arc);
  if (rx === ry) {
    // Turning a circle there and back would only add rounding.
    arc.cos = 1;
    arc.sin = 0;
  }
  if (!positive) ry = -ry;
  const { cos, sin } = arc;

  // Half the chord, as it is on the unit circle. Its length is the sine of half the sweep.
  const dx = (arc.x1 - arc.x0) / 2;
  const dy = (arc.y1 - arc.y0) / 2;
  let hx = (cos * dx + sin * dy) / rx;
  let hy = (cos * dy - sin * dx) / ry;
  const square = hx * hx + hy * hy;
  let s = square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(hx, hy);
  if (s < 1e-300) return straighten(arc);

  let c = 0;
  if (square < 1 - DUST) {
    c = large ? -Math.sqrt(1 - square) : Math.sqrt(1 - square);
  } else {
    rx *= s;
    ry *= s;
    hx /= s;
    hy /= s;
    s = 1;
  }

  // The chord's midpoint, seen from the centre.
  const cotangent = c / s;
  const mx = hy * cotangent;
  const my = -hx * cotangent;
  arc.cx = arc.x0 + dx - (cos * rx * mx - sin * ry * my);
  arc.cy = arc.y0 + dy - (sin * rx * mx + cos * ry * my);
  arc.p = mx - hx;
  arc.q = my - hy;
  arc.rx = rx;
  arc.ry = ry;
  arc.c = c;
  arc.s = s;
  return checkSize(arc);
}
