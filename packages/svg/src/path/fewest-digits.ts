/** Gives each curve of a contour only the decimals that it needs. */
import type { Errors } from "@bezarc/core";
import type { Bezier, Contour } from "@bezarc/core/adapter";
import {
  chordOf,
  curvatureAtEnd,
  distance,
  roundingAllowance,
  startOf,
  tangentAt,
} from "@bezarc/core/internal";
import { decimalsForCurves, exactDecimals, SIDE_OF_JUMP } from "./decimals.js";
import { round } from "./numbers.js";
import type { DigitOptions } from "./options.js";

/** How far rounding may turn the end of a curve, in radians, and move a point, as a share of its chord. */
const MOST_TURN = 1e-4;
const MOST_MOVE = 1e-4;
/** The allowance is for the worst of luck, so this many decimals fewer are tried first. */
const SPARE = 2;

/** Whether a rounded curve starts and ends as the exact one does. A nearly straight end is judged by the other. */
function isTrueTo(exact: Bezier, written: Bezier): boolean {
  const move = MOST_MOVE * chordOf(exact);
  if (exact.some((value, i) => Math.abs(value - written[i]) > move)) return false;
  const bends = [curvatureAtEnd(exact, 0), curvatureAtEnd(exact, 1)];
  return ([0, 1] as const).every((end) => {
    if (distance(tangentAt(exact, end), tangentAt(written, end)) > MOST_TURN) return false;
    const [own, other] = [bends[end], bends[1 - end]].map(Math.abs);
    const change = Math.abs(curvatureAtEnd(written, end) - bends[end]);
    return !(change > SIDE_OF_JUMP * (own < other / 4 ? other : own));
  });
}

/** @param old The coordinates that were there, which keep their digits. */
export function withFewestDigits(
  contour: Contour<Bezier> & Partial<Errors>,
  options: DigitOptions,
  old: Set<number>,
): Contour<Bezier> {
  const { segments, closed } = contour;
  const count = segments.length;
  const size = segments.reduce((most, curve) => Math.max(most, ...curve.map(Math.abs)), 0);
  const exact = exactDecimals(2 * size);
  const isNew = segments.map((curve) => !curve.every((value) => old.has(value)));
  const enough = segments.map((curve, i) =>
    isNew[i] ? decimalsForCurves(roundingAllowance([curve]), exact, contour, options) : 0,
  );
  // A tolerance is about all of a curve, where only its ends are looked at here.
  const isBound =
    (options.precision ?? options.tolerance ?? options.curvatureTolerance) !== undefined;
  const decimals = enough.map((each) => (isBound ? each : Math.max(each - SPARE, 0)));
  const written = (i: number): Bezier => {
    // Both curves at a node must put it in one place, and so must the two ends of a ring.
    const ends = [(i + count - 1) % count, (i + 1) % count].map((k) =>
      Math.max(decimals[k], decimals[i]),
    );
    return segments[i].map((value, k, { length }) =>
      round(
        value,
        old.has(value) ? exact : k < 2 ? ends[0] : k < length - 2 ? decimals[i] : ends[1],
      ),
    );
  };
  const open = new Set(segments.keys());
  for (const i of open) {
    open.delete(i);
    if (decimals[i] >= enough[i] || isTrueTo(segments[i], written(i))) continue;
    decimals[i]++;
    for (const step of [0, 1, count - 1]) open.add((i + step) % count);
  }
  const curves = segments.map((_, i) => written(i));
  return { start: startOf(curves[0]), segments: curves, closed };
}
