/** One of an arc's equal pieces. As in the paper, c and s are cosine and sine of half its sweep. */

import type { Frame } from "../arc/frame.js";
import { DUST, TAU } from "../base/angle.js";
import type { FitSettings } from "./settings.js";
import type { Table } from "./table.js";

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
export function cut(arc: Frame, count: number, settings: FitSettings): void {
  piece.count = count;
  piece.c = arc.c;
  piece.s = arc.s;
  if (count > 1) divide(arc, count);
  // A half circle may come out a hair over, which is past the end of the tables.
  if (piece.c < DUST) piece.c = 0;
  if (settings.table) lookUp(settings.table, settings.degree);
  else solveParabola();
  piece.distanceError *= Math.max(arc.rx, Math.abs(arc.ry));
}

function divide(arc: Frame, count: number): void {
  let { c, s } = arc;
  if ((count & (count - 1)) === 0 && count <= 8 && arc.given <= TAU) {
    // Half-angle formulas, each on the side where it does not cancel.
    for (let parts = 1; parts < count; parts *= 2) {
      const larger = Math.sqrt((1 + Math.abs(c)) / 2);
      const smaller = c === 0 ? larger : s / (2 * larger);
      s = c > 0 ? smaller : larger;
      c = c > 0 ? larger : smaller;
    }
  } else {
    const half = (arc.given > 0 ? arc.given / 2 : Math.atan2(s, c)) / count;
    c = Math.cos(half);
    s = Math.sin(half);
  }
  piece.c = c;
  piece.s = s;
}

/** The G1 quadratic. Its curvature is c² at the ends and 1/c in the middle. */
function solveParabola(): void {
  const { c, s } = piece;
  const w = (s * s) / (1 + c);
  piece.parameter = 1 / c;
  piece.curvatureError = Math.max(s * s, w / c);
  piece.distanceError = (w * w) / (2 * c);
}

function lookUp(table: Table, degree: number): void {
  const { c, s } = piece;
  // The polynomials can take 1 − c as it is. A power of it needs the form that keeps its digits.
  const rough = 1 - c;
  let index = 0;
  while (rough > table[index].end) index++;
  const { middle, scale, parameter, curvature, distance } = table[index];
  registers.x = (rough - middle) * scale;
  const w = (s * s) / (1 + c);
  const power = degree === 2 ? w : degree === 3 ? w * w : w * w * w;
  evaluate(parameter);
  piece.parameter = registers.value;
  evaluate(curvature);
  piece.curvatureError = registers.value * power;
  evaluate(distance);
  piece.distanceError = registers.value * power * w;
}

/** The argument and the result of `evaluate`, which V8 does not always inline. */
const registers = { x: 0.5, value: 0.5 };

/** Horner's rule on the odd and the even terms side by side, which halves the wait for each sum. */
function evaluate(terms: number[]): void {
  const { x } = registers;
  const square = x * x;
  let odd = terms[1];
  let even = terms[2];
  for (let i = 3; i < terms.length; i += 2) {
    odd = odd * square + terms[i];
    even = even * square + terms[i + 1];
  }
  registers.value = (odd * x + even) * terms[0];
}
