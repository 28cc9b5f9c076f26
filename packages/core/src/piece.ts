/** One of an arc's equal pieces. As in the paper, c and s are cosine and sine of half its sweep. */
import { cosine, TAU } from "./angle.js";
import { type Arc, angleOf } from "./arc.js";
import type { Settings } from "./settings.js";

/**
 * The piece in hand. V8 boxes a double that is passed to or from a function, but overwrites one in
 * a field, so sharing this record is what lets the bulk form run without allocating.
 */
export const piece = {
  count: 0,
  c: 0.5,
  s: 0.5,
  /** The family's k, d or m. */
  parameter: 0.5,
  curvatureError: 0.5,
  distanceError: 0.5,
};

/** Makes `piece` one of `count` equal parts of the arc, and looks up its curve. */
export function cut(arc: Arc, count: number, settings: Settings): void {
  let { c, s } = arc;
  if ((count & (count - 1)) === 0 && count <= 8 && arc.given <= TAU) {
    // Half-angle formulas, each on the side where it does not cancel.
    for (let parts = 1; parts < count; parts *= 2) {
      if (c > 0) {
        c = Math.sqrt((1 + c) / 2);
        s /= 2 * c;
      } else {
        const half = Math.sqrt((1 - c) / 2);
        c = c === 0 ? half : s / (2 * half);
        s = half;
      }
    }
  } else {
    const half = angleOf(arc) / (2 * count);
    c = cosine(half);
    s = Math.sin(half);
  }
  piece.count = count;
  piece.c = c;
  piece.s = s;
  lookUp(settings);
  piece.distanceError *= Math.max(arc.rx, Math.abs(arc.ry));
}

function lookUp({ table, degree }: Settings): void {
  const { c, s } = piece;
  const w = (s * s) / (1 + c);
  if (table === undefined) {
    // The curvature is c² at the ends and 1/c in the middle.
    piece.parameter = 1 / c;
    piece.curvatureError = Math.max(s * s, w / c);
    piece.distanceError = (w * w) / (2 * c);
    return;
  }

  let index = 0;
  let start = 0;
  while (w > table[index].end && index < table.length - 1) start = table[index++].end;
  const { end, parameter, curvature, distance } = table[index];
  const x = (2 * w - start - end) / (end - start);
  const power = degree === 2 ? w : degree === 3 ? w * w : w * w * w;
  piece.parameter = horner(parameter, x);
  piece.curvatureError = horner(curvature, x) * power;
  piece.distanceError = horner(distance, x) * power * w;
}

function horner(coefficients: number[], x: number): number {
  let sum = coefficients[0];
  for (let i = 1; i < coefficients.length; i++) sum = sum * x + coefficients[i];
  return sum;
}
