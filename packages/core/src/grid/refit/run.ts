/** The cubics of one arc, and what a refit must keep of their joints. */
import type { Frame } from "../../arc/frame.js";
import type { Bezier } from "../../base/bezier.js";
import { jumpBetween, kinkBetween, WIDEST_KINK } from "../../measure/joints.js";

/** The cubics of an arc, and what meets them. */
export interface ArcCubics {
  arc: Frame;
  curves: Bezier[];
  /** Whether the curves are a whole ring, and so each other's only neighbours. */
  closed: boolean;
  before: Bezier | undefined;
  after: Bezier | undefined;
}

type Meeting = [before: Bezier, after: Bezier];

/** A jump in curvature up to this share counts as G2, and may not grow. */
const WIDEST_G2 = 0.1;
/** Except up to the best cubic's own error, or inside an arc what rounding usually leaves. */
const FREE_JUMP = 0.01;
const FREE_INNER_JUMP = 0.05;

const jumpAt = (joint: Meeting) => jumpBetween(...joint)?.size ?? Infinity;

function keepsCurvature(old: Meeting, joint: Meeting, free: number): boolean {
  const jump = jumpAt(old);
  return free === Infinity || jump > WIDEST_G2 || jumpAt(joint) <= Math.max(jump, free);
}

/** A corner may change freely. A smooth node may bend no further. */
function keepsJoint(old: Meeting, joint: Meeting, grid: number, free: number): boolean {
  const { size, rounding } = kinkBetween(...old);
  if (size > WIDEST_KINK && rounding > grid) return true;
  return kinkBetween(...joint).size <= size + 1e-11 && keepsCurvature(old, joint, free);
}

/**
 * The test that a new cubic must pass to take the place of one in the run.
 * @param alone Whether it must keep the curvature at the joints inside the run too.
 */
export function guardOf(run: ArcCubics, index: number, grid: number, alone: boolean) {
  const { curves, closed } = run;
  const old = curves[index];
  const previous = closed ? curves.at(index - 1) : curves[index - 1];
  const next = curves[closed ? (index + 1) % curves.length : index + 1];
  const [before, after] = [previous ?? run.before, next ?? run.after];
  const inner = alone ? FREE_INNER_JUMP : Infinity;
  return (curve: Bezier): boolean =>
    (!before || keepsJoint([before, old], [before, curve], grid, previous ? inner : FREE_JUMP)) &&
    (!after || keepsJoint([old, after], [curve, after], grid, next ? inner : FREE_JUMP));
}

/** Whether new curves keep the G2 joints between a run's own. */
export const keepsInnerJoints = (run: ArcCubics, curves: Bezier[]): boolean =>
  curves.every((after, i) => {
    if (i === 0 && !run.closed) return true;
    const last = (i || curves.length) - 1;
    const old: Meeting = [run.curves[last], run.curves[i]];
    return keepsCurvature(old, [curves[last], after], FREE_INNER_JUMP);
  });
