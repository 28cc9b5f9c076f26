/**
 * TrueType's quadratic splines. Each joint lies halfway between two control points, so a font need
 * not store it. On the grid it may fall on a half step.
 */
import { type Bezier, control, controls } from "../../base/bezier.js";
import { nearestOnCubic, squareMiss } from "../../base/root.js";
import type { Point } from "../../base/types.js";
import { advance, cross, direction, distance, dot, midpoint, minus } from "../../base/vector.js";
import { snapPoint } from "./snap.js";

/** The quadratics from one end, by some control points, to the other, all on the grid. */
export function impliedSpline(points: Point[], grid: number): Bezier[] {
  const curves: Bezier[] = [];
  const last = points.length - 2;
  let from = snapPoint(points[0], grid);
  let middle = snapPoint(points[1], grid);
  for (let i = 1; i <= last; i++) {
    const next = snapPoint(points[i + 1], grid);
    const to = i === last ? next : midpoint(middle, next);
    curves.push([from.x, from.y, middle.x, middle.y, to.x, to.y]);
    from = to;
    middle = next;
  }
  return curves;
}

const MOST_QUADRATICS = 256;

/** Quadratics for any cubic, within a tolerance before rounding, and with its end tangents. */
export function cubicToQuadratics(cubic: Bezier, tolerance: number, grid: number): Bezier[] {
  const [from, to] = [control(cubic, 0), control(cubic, -1)];
  const power = powerOf(cubic);
  const single = crossingOfTangents(cubic, grid);
  if (single && isClose([from, single, to], [0, 1], power, tolerance)) {
    return impliedSpline([from, single, to], grid);
  }

  // A handle that the grid cannot show leaves the tangent to the next control point.
  const [first, second] = [control(cubic, 1), control(cubic, 2)];
  const bareStart = distance(from, first) <= grid;
  const bareEnd = distance(to, second) <= grid;
  for (let count = 2 + Number(bareStart) + Number(bareEnd); ; count += Math.ceil(count / 8)) {
    const points = [from];
    const knots = [0];
    // The piece at such an end would have its control point on that end, so the next takes its place.
    for (let i = Number(bareStart); i < count - Number(bareEnd); i++) {
      points.push(quadraticControl(power, i / count, 1 / count, i / (count - 1)));
      knots.push((i + 1) / count);
    }
    const last = points.length - 1;
    if (bareStart) points[1] = ontoLine(points[1], from, bareEnd ? to : second);
    if (bareEnd) points[last] = ontoLine(points[last], to, bareStart ? from : first);
    points.push(to);
    knots[last] = 1;
    if (count >= MOST_QUADRATICS || isClose(points, knots, power, tolerance)) {
      return impliedSpline(points, grid);
    }
  }
}

/** A cubic as a + b·t + c·t² + d·t³. */
type Power = [a: Point, b: Point, c: Point, d: Point];

const powerOf = ([x0, y0, x1, y1, x2, y2, x3, y3]: Bezier): Power => [
  { x: x0, y: y0 },
  { x: 3 * (x1 - x0), y: 3 * (y1 - y0) },
  { x: 3 * (x0 - 2 * x1 + x2), y: 3 * (y0 - 2 * y1 + y2) },
  { x: x3 - x0 + 3 * (x1 - x2), y: y3 - y0 + 3 * (y1 - y2) },
];

/** The control point of the one quadratic with both of a cubic's tangents, if they meet ahead. */
function crossingOfTangents(cubic: Bezier, grid: number): Point | undefined {
  const [a, b, c, d] = controls(cubic);
  const start = minus(distance(a, b) > grid ? b : c, a);
  const end = minus(d, distance(c, d) > grid ? c : b);
  const chord = minus(d, a);
  const turn = cross(start, end);
  const [ahead, behind] = [cross(chord, end) / turn, cross(start, chord) / turn];
  if (ahead > 0 && behind > 0 && ahead < 3) return advance(a, start, ahead);
  const isStraight = Math.abs(turn) + Math.abs(cross(start, chord)) <= 1e-9 * dot(chord, chord);
  return isStraight ? midpoint(a, d) : undefined;
}

/**
 * For the stretch of a cubic from t to t + h, the control point of the quadratic that shares its
 * start tangent (a blend of 0) or its end tangent (1).
 */
function quadraticControl([a, b, c, d]: Power, t: number, h: number, blend: number): Point {
  const linear = t + h / 2;
  const square = t * (t + h);
  const cube = t * t * (t + 1.5 * h) - (blend * h * h * h) / 2;
  return {
    x: a.x + b.x * linear + c.x * square + d.x * cube,
    y: a.y + b.y * linear + c.y * square + d.y * cube,
  };
}

function ontoLine(point: Point, from: Point, toward: Point): Point {
  const along = direction(from, toward);
  return advance(from, along, dot(minus(point, from), along));
}

const SAMPLES = 8;
const NONE = { x: 0, y: 0 };

/** Whether samples of a cubic, between each two knots, lie near the spline's quadratic for those. */
function isClose(points: Point[], knots: number[], [a, b, c, d]: Power, tolerance: number) {
  const last = points.length - 2;
  // The peak may lie between samples.
  const most = 0.8 * tolerance * tolerance;
  for (let i = 1; i <= last; i++) {
    const middle = points[i];
    const from = i === 1 ? points[0] : midpoint(points[i - 1], middle);
    const to = i === last ? points[i + 1] : midpoint(middle, points[i + 1]);
    const u = { x: 2 * (middle.x - from.x), y: 2 * (middle.y - from.y) };
    const v = { x: to.x - from.x - u.x, y: to.y - from.y - u.y };
    // Around a sharp turn, a nearest point may lie on the other leg and hide a gap at the tip.
    const isGentle = dot(direction(from, middle), direction(middle, to)) > 0.5;
    for (let sample = 1; sample <= SAMPLES; sample++) {
      const s = sample / SAMPLES;
      const t = knots[i - 1] + s * (knots[i] - knots[i - 1]);
      const x = a.x + t * (b.x + t * (c.x + t * d.x)) - from.x;
      const y = a.y + t * (b.y + t * (c.y + t * d.y)) - from.y;
      if (squareMiss(u, v, NONE, x, y, s) <= most) continue;
      if (!isGentle || squareMiss(u, v, NONE, x, y, nearestOnCubic(u, v, NONE, x, y, s)) > most)
        return false;
    }
  }
  return true;
}
