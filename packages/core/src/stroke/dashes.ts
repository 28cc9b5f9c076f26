import { indexBelow } from "../base/list.js";
import { partBetween, placeOn, type StrokeRun, type TrackPiece } from "./piece.js";
import { type Ruler, rulerOf } from "./ruler.js";
import { dotAt } from "./run.js";
import { LARGEST, type StrokeSettings } from "./settings.js";

const MOST_DASHES = 100_000;

/** Lengths that differ by this share of a run's are the same, so that rounding makes no dash. */
const SAME = 1e-10;

/** A run with a ruler for each piece, and the length at which each starts and the last ends. */
interface Measured extends StrokeRun {
  rulers: Ruler[];
  marks: number[];
  length: number;
}

type Dash = [from: number, to: number];

function measured(run: StrokeRun): Measured {
  const rulers = run.pieces.map(rulerOf);
  const marks = [0];
  for (const { length } of rulers) marks.push(marks[marks.length - 1] + length);
  return { ...run, rulers, marks, length: marks[rulers.length] };
}

/** Where each run has its dashes. They are only numbers yet, so too many are refused at once. */
function layOut(runs: Measured[], pattern: number[], offset: number): Dash[][] {
  const period = pattern.reduce((a, b) => a + b);
  let phase = period > 0 ? offset % period : 0;
  if (phase < 0) phase = (phase + period) % period;
  let first = 0;
  // A dash that ends at the start is over, unless it is a dot.
  while (first < pattern.length - 1 && phase > 0 && phase >= pattern[first]) {
    phase -= pattern[first++];
  }
  let count = 0;
  return runs.map(({ length }) => {
    const dashes: Dash[] = [];
    let from = -phase;
    for (let i = first; i === first || from < length * (1 - SAME); i++) {
      const to = from + pattern[i % pattern.length];
      if (i % 2 === 0) {
        if (++count > MOST_DASHES) {
          throw new RangeError("The stroke has more dashes than the limit of 100,000");
        }
        dashes.push([Math.max(from, 0), Math.min(to, length)]);
      }
      from = to;
    }
    return dashes;
  });
}

function piecesIn({ pieces, rulers, marks, length }: Measured, [from, to]: Dash): TrackPiece[] {
  const slack = SAME * length;
  const first = indexBelow(marks, from + slack);
  const parameterAt = (i: number, at: number) => rulers[i].parameterAt(at - marks[i]);
  if (to - from <= 2 * slack) {
    const { point, tangent } = placeOn(pieces[first], parameterAt(first, from));
    return [dotAt(point, tangent)];
  }
  const parts: TrackPiece[] = [];
  for (let i = first; i < pieces.length && marks[i] < to - slack; i++) {
    parts.push(partBetween(pieces[i], parameterAt(i, from), parameterAt(i, to)));
  }
  return parts;
}

function cut(run: Measured, dashes: Dash[]): StrokeRun[] {
  const parts = dashes.map((dash) => piecesIn(run, dash));
  const slack = SAME * run.length;
  // A dash runs on through the start of a closed contour.
  if (run.closed && dashes[0]?.[0] <= slack && dashes[dashes.length - 1][1] >= run.length - slack) {
    if (dashes.length === 1) return [run];
    if (dashes[0][1] > 2 * slack) parts[0] = (parts.pop() as TrackPiece[]).concat(parts[0]);
  }
  return parts.map((pieces) => ({ pieces, closed: false, dust: run.dust }));
}

/** The dashes of each run. The pattern starts anew on each, and `pathLength` is that of them all. */
export function dashed(
  runs: StrokeRun[],
  { dash, dashOffset, pathLength }: StrokeSettings,
): StrokeRun[] {
  const all = runs.map(measured);
  const total = all.reduce((sum, { length }) => sum + length, 0);
  // With a pathLength of 0, whatever has a length is endless.
  const scale = pathLength === undefined || total === 0 ? 1 : Math.min(total / pathLength, LARGEST);
  const period = dash.reduce((a, b) => a + b);
  const pattern = dash.map((length) => length * scale);
  const dashes = layOut(all, pattern, (dashOffset % period) * scale);
  return all.flatMap((run, i) => cut(run, dashes[i]));
}
