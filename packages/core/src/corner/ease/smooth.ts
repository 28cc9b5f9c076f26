/** Easing the arcs of any contour into the lines that they meet. */

import { angleOf, type Frame } from "../../arc/frame.js";
import { checkAbsent, checkShare } from "../../base/check.js";
import { curvatureAtEnd } from "../../base/end.js";
import { rotated } from "../../base/list.js";
import type { Options, Pair } from "../../base/types.js";
import { angleBetween, direction, distance, opposite } from "../../base/vector.js";
import { copyOptions } from "../../fit/settings.js";
import type { Contour } from "../../outline/contour.js";
import { isBezier, tangentAt } from "../../outline/segment.js";
import { gridOf } from "../../recognize/decimals.js";
import { marginsOf, type RecognizeOptions } from "../../recognize/recognize.js";
import { withoutCrossings } from "../crossings.js";
import { legEnd, legStart, legsOf, NEARLY_STRAIGHT, type Reshaped, triflesOf } from "../legs.js";
import { arcRuns, type Run, WIDEST_KINK } from "./arc-runs.js";
import type { End } from "./easing.js";
import { smoothDrafter } from "./smooth-draft.js";

/**
 * The settings of `smoothCorners` in every adapter, with those that tell which curves are arcs.
 * `grid` is by default the last decimal that a contour's coordinates use.
 */
export interface SmoothOptions extends Options, RecognizeOptions {
  /** From 0 for the plain arc to 1 for a corner that is all transition: 0.6 by default. */
  smoothing?: number;
}

/** An arc that meets a line tangentially: where it is, and on which sides it does. */
export interface ArcSite {
  contour: number;
  first: number;
  count: number;
  lines: Pair<boolean>;
}

/** What only an adapter knows. */
export interface SmoothContext {
  /** The longest segment that is only a gap left by rounded coordinates. */
  speck?: number;
  /** Each arc's own smoothing, in place of the one in the options. */
  smoothingOf?: (site: ArcSite) => number;
}

/** A checked copy. */
export function copySmoothOptions(options: SmoothOptions): SmoothOptions & { smoothing: number } {
  const fit = copyOptions(options);
  const { smoothing = 0.6, roundness, grid } = options;
  checkAbsent(options, ["radius", "innerRadius"], "smoothCorners: filletCorners makes new corners");
  checkShare("smoothing", smoothing);
  marginsOf({ roundness, grid });
  return Object.assign(fit, { smoothing, roundness, grid });
}

/** The start (0) or end (1) of an arc's run, and the line beside it if that is tangent. */
function endOfRun(run: Run, arc: Frame, end: 0 | 1, beside: Run | undefined, grid: number): End {
  const { part } = run.pieces[end ? run.pieces.length - 1 : 0];
  const point = end ? legEnd(run) : legStart(run);
  const own = { point, ahead: end ? opposite(tangentAt(part, 1)) : tangentAt(part, 0), line: 0 };
  if (!beside?.straight) return own;
  const [far, near] = end ? [legEnd(beside), legStart(beside)] : [legStart(beside), legEnd(beside)];
  const [ahead, line] = [direction(far, near), distance(far, near)];
  const [radius, sweep] = [Math.min(arc.rx, Math.abs(arc.ry)), angleOf(arc)];
  // Rounding turns a short line, or a tight arc, by more. A kink must stay small beside the sweep,
  // and a shorter sweep must not allow more, or a second call would ease what the first one left.
  const rounding = grid / Math.min(line, radius / 2);
  const allowed = Math.min(NEARLY_STRAIGHT + rounding, sweep / 8, WIDEST_KINK);
  const tangent = Math.abs(angleBetween(ahead, own.ahead)) <= allowed;
  // On a coarse grid a short transition can pass for an arc, but it has no jump to remove.
  const widest = Math.max(arc.rx, Math.abs(arc.ry)) ** 2 / radius;
  const eased = isBezier(part) && Math.abs(curvatureAtEnd(part, end)) * widest < 0.25;
  return tangent && !eased ? { point: near, ahead, line } : own;
}

/**
 * Eases the arcs that meet lines. A contour with none comes back as the same object, and so does
 * each segment that no transition touches. With `pieces`, a line that is used up stays as a point.
 * @throws RangeError or TypeError for bad options.
 */
export function smoothContours(
  contours: readonly Contour[],
  options: SmoothOptions = {},
  { speck, smoothingOf }: SmoothContext = {},
): Reshaped[] {
  const { smoothing, pieces, roundness, grid: given } = copySmoothOptions(options);
  const drafters = contours.map((source, contour) => {
    const legs = legsOf(source, triflesOf(source, speck), pieces ? undefined : () => false);
    const grid = given ?? gridOf(source);
    // Starting at a line keeps an arc whole that spans the start of a closed contour.
    const line = legs.findIndex(({ straight }) => straight);
    const turn = source.closed ? line : 0;
    const runs = line < 0 ? [] : arcRuns(rotated(legs, turn), { roundness, grid });
    const beside = (i: number) => (source.closed ? runs.at(i % runs.length) : runs[i]);
    const rounds = runs.flatMap((run, at) => {
      const { arc } = run;
      if (!arc) return [];
      const ends: Pair<End> = [
        endOfRun(run, arc, 0, beside(at - 1), grid),
        endOfRun(run, arc, 1, beside(at + 1), grid),
      ];
      const lines: Pair<boolean> = [ends[0].line > 0, ends[1].line > 0];
      if (!lines[0] && !lines[1]) return [];
      const site = { contour, first: run.pieces[0].first, count: run.pieces.length, lines };
      return [{ at, arc, ends, smoothing: smoothingOf?.(site) ?? smoothing, linked: false }];
    });
    for (const [i, round] of rounds.entries()) {
      const next = rounds[(i + 1) % rounds.length];
      round.linked =
        round.ends[1].line > 0 && next.ends[0].line > 0 && beside(round.at + 2) === runs[next.at];
    }
    return smoothDrafter(source, runs, rounds, pieces !== undefined);
  });
  return withoutCrossings(contours, drafters);
}
