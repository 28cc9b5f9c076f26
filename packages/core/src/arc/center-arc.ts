import { cosine, DUST, sine } from "../base/angle.js";
import { checkFinite, checkPoint } from "../base/check.js";
import type { Point } from "../base/types.js";
import type { Arc } from "./arc.js";
import { radiiOf, rotate } from "./ellipse.js";
import { checkSize, Frame, straighten } from "./frame.js";

/** An arc by its centre and angles, in radians. */
export interface CenterArcInit {
  center: Point;
  /** One radius for a circle, or the two of an ellipse. */
  radius: number | Point;
  /** The angle of the ellipse's x axis: 0 by default. */
  rotation?: number;
  /** From the ellipse's x axis. */
  start: number;
  /** Positive from +x toward +y. Beyond a full turn, the arc winds on. */
  sweep: number;
}

/**
 * An arc from its centre, as Canvas and three.js give it. A whole number of turns closes exactly.
 * @throws RangeError or TypeError for a number that is not finite, or a negative radius.
 */
export function centerArc({ center, radius, rotation = 0, start, sweep }: CenterArcInit): Arc {
  checkPoint("center", center);
  checkFinite("rotation", rotation);
  checkFinite("start", start);
  checkFinite("sweep", sweep);
  const arc = new Frame();
  ({ x: arc.rx, y: arc.ry } = radiiOf(radius));
  rotate(arc, rotation);
  const { rx, ry, cos, sin } = arc;
  const at = (p: number, q: number) => [
    center.x + (cos * rx * p - sin * ry * q),
    center.y + (sin * rx * p + cos * ry * q),
  ];

  arc.cx = center.x;
  arc.cy = center.y;
  arc.p = cosine(start);
  arc.q = sine(start);
  // A sweep that is the difference of two angles carries their rounding.
  const halves = Math.round(Math.abs(sweep) / Math.PI) * Math.PI;
  const noise = Math.min(DUST * (Math.abs(start) + halves), 1e-9);
  arc.given = halves > 0 && Math.abs(Math.abs(sweep) - halves) <= noise ? halves : Math.abs(sweep);
  arc.c = cosine(arc.given / 2);
  arc.s = sine(arc.given / 2);
  [arc.x0, arc.y0] = at(arc.p, arc.q);
  [arc.x1, arc.y1] =
    arc.s === 0 ? [arc.x0, arc.y0] : at(cosine(start + sweep), sine(start + sweep));
  if (sweep < 0) {
    arc.ry = -ry;
    arc.q = -arc.q;
  }
  checkSize(arc);
  return rx === 0 || ry === 0 || sweep === 0 ? straighten(arc) : arc;
}
