/** Easing the arcs of any contour into the lines that they meet. */
import { angleOf, type Frame } from "../arc/frame.js";
import { pointAt } from "../arc/split.js";
import { checkShare } from "../base/check.js";
import type { Options, Point } from "../base/types.js";
import { angleBetween, direction, distance } from "../base/vector.js";
import { copyOptions } from "../fit/settings.js";
import type { Contour } from "../outline/contour.js";
import { tangentAt } from "../outline/segment.js";
import { type RecognizeOptions, marginsOf as recognitionOf } from "../recognize/recognize.js";
import { arcRuns, type Run } from "./arc-runs.js";
import { type Change, type Drafter, withoutCrossings } from "./crossings.js";
import type { End, Pair } from "./ease.js";
import { ALL_FAMILIES } from "./families.js";
import {
  hasLength,
  legEnd,
  legStart,
  legsOf,
  marginsOf,
  NEARLY_STRAIGHT,
  type Reshaped,
  redrawn,
  rejoined,
  type Traced,
} from "./legs.js";
import { easeRounds, type Round } from "./rounds.js";

/** The settings of `smoothCorners` in every adapter, with those that tell which curves are arcs. */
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
  checkShare("smoothing", smoothing);
  recognitionOf({ roundness, grid });
  return { ...fit, smoothing, roundness, grid };
}

const backwards = ({ x, y }: Point): Point => ({ x: -x, y: -y });

/** The start (0) or end (1) of an arc's run, and the line beside it if that is tangent. */
function endOfRun(run: Run, arc: Frame, end: 0 | 1, beside: Run | undefined, grid: number): End {
  const { part } = run.pieces[end ? run.pieces.length - 1 : 0];
  const point = end ? legEnd(run) : legStart(run);
  const own = { point, ahead: end ? backwards(tangentAt(part, 1)) : tangentAt(part, 0), line: 0 };
  if (!beside?.straight) return own;
  const [far, near] = end ? [legEnd(beside), legStart(beside)] : [legStart(beside), legEnd(beside)];
  const [ahead, line] = [direction(far, near), distance(far, near)];
  const [radius, sweep] = [Math.min(arc.rx, Math.abs(arc.ry)), angleOf(arc)];
  // Rounding turns a short line, or a short handle, by more. A kink must stay small beside the arc.
  const rounding = grid / Math.min(line, (radius * Math.min(sweep, 2)) / 3);
  const allowed = Math.min(NEARLY_STRAIGHT + rounding, sweep / 8, 5 * NEARLY_STRAIGHT);
  const tangent = Math.abs(angleBetween(ahead, own.ahead)) <= allowed && line > 1e-6 * radius;
  return tangent ? { point: near, ahead, line } : own;
}

function drafterOf(
  source: Contour,
  runs: Run[],
  rounds: (Round & { at: number })[],
  keepEmpty: boolean,
): Drafter {
  const count = runs.length;
  const previous = (i: number) => (i + count - 1) % count;
  const next = (i: number) => (i + 1) % count;
  return (strengthOf) => {
    const weakened = rounds.map((round) => ({
      ...round,
      smoothing: round.smoothing * strengthOf(round.at),
    }));
    const results = easeRounds(weakened);
    const eased = new Map(
      rounds.flatMap(({ at }, i) => (results[i] ? [[at, results[i]] as const] : [])),
    );
    if (eased.size === 0) return { contour: source, changes: [] };

    // The new ends of each line, where a corner moved them.
    const heads: (Point | undefined)[] = [];
    const tails: (Point | undefined)[] = [];
    for (const [i, { at, ends }] of rounds.entries()) {
      const result = results[i];
      if (result && ends[0].line) tails[previous(at)] = result.easing.cut(result.shape, 0);
      if (result && ends[1].line) heads[next(at)] = result.easing.cut(result.shape, 1);
    }
    const lines = runs.map((run, i) => {
      if (!heads[i] && !tails[i]) return undefined;
      const [from, to] = [heads[i] ?? legStart(run), tails[i] ?? legEnd(run)];
      if (hasLength(run, from, to)) return redrawn(run, from, to);
      const meeting = tails[i] ? from : to;
      heads[i] &&= meeting;
      tails[i] &&= meeting;
      return keepEmpty ? redrawn(run, meeting, meeting) : [];
    });

    const changes: Change[] = [];
    const parts = runs.flatMap((run, i): Traced[] => {
      const result = eased.get(i);
      if (!result || !run.arc) return [...(lines[i] ?? run.pieces), ...(tails[i] ? [] : run.gap)];
      const { arc } = run;
      const [before, after] = [runs[previous(i)], runs[next(i)]].map((line) => line.straight);
      const from = (before && tails[previous(i)]) || legStart(run);
      const to = (after && heads[next(i)]) || legEnd(run);
      const part = result.easing.corner(result.shape, from, to, ALL_FAMILIES);
      const along = Array.from({ length: 17 }, (_, k) => pointAt(arc, (k / 16) * angleOf(arc)));
      changes.push({ site: i, parts: [part], replaced: [from, ...along, to], depth: arc.rx });
      const traced = { part, first: run.pieces[0].first, count: run.pieces.length };
      return heads[next(i)] ? [traced] : [traced, ...run.gap];
    });
    // Where an arc came first in a closed contour, it still does.
    const lead = source.closed
      ? parts.findIndex(({ first, count: n }) => first === 0 || first + n > source.segments.length)
      : 0;
    const ordered = lead > 0 ? [...parts.slice(lead), ...parts.slice(0, lead)] : parts;
    return { contour: rejoined(source, runs, ordered), changes };
  };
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
  const { smoothing, pieces, roundness, grid = 0 } = copySmoothOptions(options);
  const drafters = contours.map((source, contour) => {
    const legs = legsOf(source, marginsOf(source, speck), pieces ? undefined : () => false);
    // Starting at a line keeps an arc whole that spans the start of a closed contour.
    const line = legs.findIndex(({ straight }) => straight);
    const turn = source.closed ? line : 0;
    const runs =
      line < 0 ? [] : arcRuns([...legs.slice(turn), ...legs.slice(0, turn)], { roundness, grid });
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
    return drafterOf(source, runs, rounds, pieces !== undefined);
  });
  return withoutCrossings(contours, drafters);
}
