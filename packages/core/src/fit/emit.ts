/** The control points of an arc's pieces. */

import { angleOf, type Frame } from "../arc/frame.js";
import { DUST } from "../base/angle.js";
import { piece } from "./piece.js";

/** Up to here, turning by one piece after another drifts no more than trigonometry errs. */
const MOST_TURNS = 8;

/** Writes the planned pieces of the arc into `out`, starting at index `at`. */
export function emit(arc: Frame, degree: number, out: Float64Array, at: number): void {
  out[at++] = arc.x0;
  out[at++] = arc.y0;
  if (arc.rx === 0) emitStraight(arc, degree, out, at);
  else emitCurved(arc, degree, out, at);
}

function emitStraight(
  { x0, y0, x1, y1 }: Frame,
  degree: number,
  out: Float64Array,
  at: number,
): void {
  const steps = piece.count * degree;
  for (let i = 1; i <= steps; i++) {
    const t = i / steps;
    out[at++] = i === steps || x0 === x1 ? x1 : x0 * (1 - t) + x1 * t;
    out[at++] = i === steps || y0 === y1 ? y1 : y0 * (1 - t) + y1 * t;
  }
}

function emitCurved(arc: Frame, degree: number, out: Float64Array, at: number): void {
  const { count, c, s, parameter } = piece;
  // As multiples of the tangent: a handle, and the middle point's height over the chord.
  const handle = s * (degree === 4 ? Math.sqrt(3 * (1 - c * parameter)) / 2 : parameter);
  const height = (s * parameter) / 2;

  // The ellipse's axes, which map the unit circle onto it.
  const ax = arc.cos * arc.rx;
  const ay = arc.sin * arc.rx;
  const bx = -arc.sin * arc.ry;
  const by = arc.cos * arc.ry;

  // A flat arc's centre is too far away to measure from. A wide one's makes quarter points exact.
  const wide = arc.c < 0.9 || arc.given > 1;
  const { p: p0, q: q0 } = arc;
  const step = count > MOST_TURNS ? angleOf(arc) / (2 * count) : 0;

  // The current joint and its tangent, and the cosine and sine of half the angle up to the next.
  let x = arc.x0;
  let y = arc.y0;
  let tx = bx * p0 - ax * q0;
  let ty = by * p0 - ay * q0;
  let cosine = c;
  let sine = s;
  for (let i = 1; i <= count; i++) {
    const along = 2 * sine * cosine;
    const inward = 2 * sine * sine;
    const dp = -q0 * along - p0 * inward;
    const dq = p0 * along - q0 * inward;
    let p = p0 + dp;
    let q = q0 + dq;
    if (wide && Math.abs(p) < 2 * DUST) {
      p = 0;
      q = Math.sign(q);
    } else if (wide && Math.abs(q) < 2 * DUST) {
      q = 0;
      p = Math.sign(p);
    }

    let nextX = arc.x1;
    let nextY = arc.y1;
    if (i < count) {
      nextX = wide ? arc.cx + (ax * p + bx * q) : arc.x0 + (ax * dp + bx * dq);
      nextY = wide ? arc.cy + (ay * p + by * q) : arc.y0 + (ay * dp + by * dq);
      const turned = step > 0 ? Math.cos((i + 1) * step) : cosine * c - sine * s;
      sine = step > 0 ? Math.sin((i + 1) * step) : sine * c + cosine * s;
      cosine = turned;
    }
    const nextTx = bx * p - ax * q;
    const nextTy = by * p - ay * q;

    if (degree > 2) {
      out[at++] = x + handle * tx;
      out[at++] = y + handle * ty;
    }
    if (degree !== 3) {
      out[at++] = (x + nextX) / 2 + height * (tx - nextTx);
      out[at++] = (y + nextY) / 2 + height * (ty - nextTy);
    }
    if (degree > 2) {
      out[at++] = nextX - handle * nextTx;
      out[at++] = nextY - handle * nextTy;
    }
    out[at++] = x = nextX;
    out[at++] = y = nextY;
    tx = nextTx;
    ty = nextTy;
  }
}

const scratch = /* @__PURE__ */ new Float64Array(128);

/** The planned pieces as a plain array. They pass through a buffer, so `emit` sees one kind. */
export function plannedPoints(arc: Frame, degree: number): number[] {
  const length = 2 * (piece.count * degree + 1);
  const out = length <= scratch.length ? scratch : new Float64Array(length);
  emit(arc, degree, out, 0);
  // Two cubics are the next most common case, and V8 copies a literal faster than it makes an array.
  const points =
    length === 14 ? [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] : new Array<number>(length);
  for (let i = 0; i < length; i++) points[i] = out[i];
  return points;
}
