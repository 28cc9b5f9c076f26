/**
 * An arc's local coordinates, in which it leaves the origin along +y and turns on a unit circle about
 * (−1, 0). With the origin on the arc, and not at the centre, a flat arc keeps its digits.
 */

import { angleOf, type Frame } from "../arc/frame.js";
import { wrap } from "../base/angle.js";
import type { Bezier } from "../base/bezier.js";
import type { Point } from "../base/types.js";

export function toLocal(arc: Frame, curve: Bezier): number[] {
  const local: number[] = [];
  for (let i = 0; i < curve.length; i += 2) {
    const dx = curve[i] - arc.x0;
    const dy = curve[i + 1] - arc.y0;
    const u = (arc.cos * dx + arc.sin * dy) / arc.rx;
    const v = (arc.cos * dy - arc.sin * dx) / arc.ry;
    local.push(arc.p * u + arc.q * v, arc.p * v - arc.q * u);
  }
  return local;
}

/** The distance from the arc, in the caller's units, of a local point. Outside is positive. */
export function distanceFrom(arc: Frame): (point: Point) => number {
  const sweep = angleOf(arc);
  const { p, q } = arc;
  // Squares of the radii themselves could overflow.
  const scale = Math.max(arc.rx, Math.abs(arc.ry));
  const [rx, ry] = [arc.rx / scale, arc.ry / scale];

  /** The dot product, in units of the larger radius, of two local vectors. */
  const product = (ax: number, ay: number, bx: number, by: number) =>
    rx * rx * (p * ax - q * ay) * (p * bx - q * by) +
    ry * ry * (q * ax + p * ay) * (q * bx + p * by);
  const gap = ({ x, y }: Point, angle: number) => {
    const dx = x + 2 * Math.sin(angle / 2) ** 2;
    const dy = y - Math.sin(angle);
    return Math.sqrt(product(dx, dy, dx, dy));
  };

  /** Slides along the ellipse while that brings it nearer. */
  const descend = (point: Point, angle: number) => {
    let least = gap(point, angle);
    for (let damping = 1, tries = 0; tries < 40; tries++) {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const pull = product(point.x + 1 - cos, point.y - sin, -sin, cos);
      const step = (damping * pull) / product(-sin, cos, -sin, cos);
      const next = Math.min(Math.max(angle + step, 0), sweep);
      if (!(Math.abs(next - angle) > 1e-9 * sweep)) break;
      const nearer = gap(point, next);
      if (nearer < least) [angle, least] = [next, nearer];
      else damping /= 2;
    }
    return least;
  };

  const flatness = Math.max(rx / Math.abs(ry), Math.abs(ry) / rx);
  const endCosine = Math.cos(Math.min(sweep, Math.PI));
  const endSine = Math.sin(Math.min(sweep, Math.PI));
  return (point) => {
    const { x, y } = point;
    const excess = x * (2 + x) + y * y;
    const radial = excess / (Math.sqrt(Math.max(0, 1 + excess)) + 1);
    // Most points lie well between a circular arc's ends, which needs no arc tangent to tell.
    const between = y > 0 && (1 + x) * endSine > y * endCosine;
    if (flatness === 1 && between) return radial * scale;
    const angle = wrap(Math.atan2(y, 1 + x));
    const beside = angle <= sweep;
    if (flatness === 1 && beside) return radial * scale;

    const starts = beside ? [angle] : [0, sweep];
    // Far from an ellipse, the nearest point need not lie toward its centre.
    if (flatness > 1 && Math.abs(radial) * flatness ** 2 > 0.5) {
      for (let i = 0; i <= 8; i++) starts.push((i * Math.min(sweep, 2 * Math.PI)) / 8);
    }
    const gaps = starts.map((start) => (flatness === 1 ? gap : descend)(point, start));
    return (radial < 0 ? -1 : 1) * scale * Math.min(...gaps);
  };
}
