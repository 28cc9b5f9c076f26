/** What an audit finds between the masters of a glyph. */
import { type Bezier, control, degreeOf, isPoint } from "../../base/bezier.js";
import { maximum } from "../../base/maximum.js";
import type { Pair, Point } from "../../base/types.js";
import { kinkBetween, WIDEST_KINK } from "../../measure/joints.js";
import type { Contour } from "../../outline/contour.js";
import type { GridContour } from "../masters/glyph.js";
import { type GridOf, LEAST_KINK } from "./inspect.js";

/** A node beside a curve that turns by less looks smooth, whether it is marked so or not: 1°. */
const LOOKS_SMOOTH = Math.PI / 180;

/** The indices of each two masters that have no other between them, along any axis. */
function neighboursAmong(positions: number[][]): Pair<number>[] {
  // From a point that lies between two others, they are a right angle apart or more.
  const isBetween = (at: number[], a: number[], b: number[]) =>
    at.reduce((sum, value, k) => sum + (a[k] - value) * (b[k] - value), 0) <= 0 &&
    `${at}` !== `${a}` &&
    `${at}` !== `${b}`;
  return positions.flatMap((a, i) =>
    positions.flatMap((b, j): Pair<number>[] =>
      j > i && !positions.some((at) => isBetween(at, a, b)) ? [[i, j]] : [],
    ),
  );
}

/**
 * The masters that follow one another along each axis. One that is in line with no other is paired
 * with its neighbours, and masters at one place are not interpolated at all.
 */
export function interpolatedPairs(positions: number[][]): Pair<number>[] {
  const axesApart = (i: number, j: number) =>
    positions[i].flatMap((value, axis) => (value === positions[j][axis] ? [] : axis));
  const inLine = positions.flatMap((a, i) =>
    positions.flatMap((b, j): Pair<number>[] => {
      const [axis, ...more] = j > i ? axesApart(i, j) : [];
      const parts = (at: number[], k: number) =>
        `${axesApart(i, k)}` === `${axis}` && (at[axis] - a[axis]) * (at[axis] - b[axis]) < 0;
      return axis === undefined || more.length > 0 || positions.some(parts) ? [] : [[i, j]];
    }),
  );
  const paired = new Set(inLine.flat());
  const isLone = (i: number) => !paired.has(i);
  const aslant = neighboursAmong(positions).filter(
    (pair) => pair.some(isLone) && axesApart(...pair).length > 0,
  );
  return [...inLine, ...aslant];
}

const mixed = (a: Bezier, b: Bezier, share: number): Bezier =>
  a.map((value, i) => value + share * (b[i] - value));

/** The instance at a share of the way between two compatible masters. */
export const contoursBetween = (
  [first, second]: Pair<readonly Contour<Bezier>[]>,
  share: number,
): Contour<Bezier>[] =>
  first.map(({ start, segments, closed }, i) => {
    const own = segments.map((curve, k) => mixed(curve, second[i].segments[k], share));
    return { start: own[0] ? control(own[0], 0) : start, segments: own, closed };
  });

/** A node at its worst, which is at `share` of the way. */
interface InstanceFlaw {
  point: Point;
  share: number;
  size: number;
  shift: number;
}

/** The nodes that are smooth in two masters of a contour, and turn further between them than in either. */
export function kinksBetween(masters: Pair<GridContour>, gridOf: GridOf): InstanceFlaw[] {
  const [first, second] = masters.map(({ segments }) => segments);
  // A segment of no length in both masters leaves the direction to the next.
  const drawn = first.flatMap((curve, i) => (isPoint(curve) && isPoint(second[i]) ? [] : i));
  return drawn.flatMap((next, n) => {
    if (n === 0 && !masters[0].closed) return [];
    const last = drawn.at(n - 1) as number;
    const jointAt = (share: number): Pair<Bezier> => [
      mixed(first[last], second[last], share),
      mixed(first[next], second[next], share),
    ];
    const joints = [jointAt(0), jointAt(1)];
    const curved = joints[0].some((curve) => degreeOf(curve) > 1);
    const turns = joints.map((joint) => (joint.some(isPoint) ? 0 : kinkBetween(...joint).size));
    const isSmooth = ({ smooth }: GridContour, m: number) =>
      smooth?.[next]
        ? turns[m] <= WIDEST_KINK
        : curved && turns[m] < LOOKS_SMOOTH && !joints[m].some(isPoint);
    // A node that is marked smooth, and kinks or closes up in one master, is still meant to be.
    const isMeant = masters.every(({ smooth }) => smooth?.[next]) && curved;
    if (!isMeant && !masters.every(isSmooth)) return [];

    let worst = { size: 0, shift: 0, rounding: 0, share: 0 };
    maximum((share) => {
      const joint = jointAt(share);
      if (joint.some(isPoint)) return 0;
      const kink = kinkBetween(...joint);
      if (kink.size > worst.size) worst = { ...kink, share };
      return kink.size;
    });
    const { rounding, ...flaw } = worst;
    const isNew = flaw.size > Math.max(...turns) + LEAST_KINK && rounding > gridOf(joints.flat());
    return isNew ? { ...flaw, point: control(jointAt(flaw.share)[1], 0) } : [];
  });
}
