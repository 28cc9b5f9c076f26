/** Rounding the sharp corners of any contour. */

import { checkLength, checkShare, invalid } from "../../base/check.js";
import type { Options, Pair, Point } from "../../base/types.js";
import { angleBetween, cross, direction, opposite } from "../../base/vector.js";
import { copyOptions } from "../../fit/settings.js";
import type { Contour } from "../../outline/contour.js";
import type { Segment } from "../../outline/segment.js";
import { withoutCrossings } from "../crossings.js";
import {
  legEnd,
  legStart,
  legsOf,
  NEARLY_STRAIGHT,
  type Reshaped,
  triflesOf,
  turnBetween,
} from "../legs.js";
import { convexSenses } from "../traces.js";
import { Track } from "../track.js";
import { filletDrafter, type Site } from "./fillet-draft.js";

/** A sharp corner: a point, and what is known of it. */
export interface SharpCorner extends Point {
  point: Point;
  /** In radians, positive from +x toward +y. */
  turn: number;
  /** It counts the sharp corners from 0, in drawing order, through all the contours. */
  index: number;
  /** The index of its contour, and that of the segment which starts at it. */
  contour: number;
  segment: number;
}

/** One radius for all corners, or a function that gives each its own. 0 leaves it sharp. */
export type CornerRadius = number | ((corner: SharpCorner, turn: number, index: number) => number);

/** The settings of `filletCorners` in every adapter. */
export interface FilletOptions extends Options {
  /** Corners shrink where their legs are too short for it. */
  radius: CornerRadius;
  /** For corners that are concave in the filled shape: `radius` by default. */
  innerRadius?: CornerRadius;
  /** From 0, the default, for a plain arc, to 1 for a corner that is all transition. */
  smoothing?: number;
}

/** What only an adapter knows. */
export interface FilletContext {
  /** The longest segment that is only a gap left by rounded coordinates. */
  speck?: number;
  /** For each contour, whether it is a hole. By default that goes by what lies inside what. */
  holes?: boolean[];
  /** Each corner's own smoothing, in place of the one in the options. */
  smoothingOf?: (corner: SharpCorner) => number;
}

/** A checked copy. */
export function copyFilletOptions(options: FilletOptions): FilletOptions & { smoothing: number } {
  const fit = copyOptions(options);
  const { radius, innerRadius = radius, smoothing = 0 } = options;
  for (const [name, value] of Object.entries({ radius, innerRadius })) {
    if (typeof value === "number") checkLength(name, value);
    else if (typeof value !== "function") throw invalid(name, "a number or a function", value);
  }
  checkShare("smoothing", smoothing);
  return Object.assign(fit, { radius, innerRadius, smoothing });
}

/** A handle that rounding left beside its node hooks the curve round by more than this. */
const HOOK = 0.3;

/** The turn between two legs, as it looks from further off than a speck. */
function turnAt([before, after]: Pair<Track>, speck: number): number {
  const { pieces } = before.leg;
  let turn = turnBetween(pieces[pieces.length - 1].part, after.leg.pieces[0].part);
  if (Math.abs(turn) <= NEARLY_STRAIGHT || (before.leg.straight && after.leg.straight)) return turn;
  const room = Math.min(before.length, after.length) / 4;
  const back = Math.min(8 * speck, room / 8);
  const seen = angleBetween(before.toward(1, back).ahead, opposite(after.toward(0, back).ahead));
  if (Math.abs(seen - turn) > HOOK) turn = seen;
  if (Math.abs(turn) < Math.PI - NEARLY_STRAIGHT) return turn;
  // Where curves meet in a cusp, their tangents cannot tell which way it turns.
  const vertex = legEnd(before.leg);
  const [from, to] = [before.toward(1, room).point, after.toward(0, room).point];
  return Math.abs(turn) * (cross(direction(from, vertex), direction(vertex, to)) < 0 ? -1 : 1);
}

const isSmooth = (a: Segment, b: Segment) => Math.abs(turnBetween(a, b)) <= NEARLY_STRAIGHT;

/**
 * Rounds the sharp corners of a shape's contours. A contour with nothing to round comes back as the
 * same object, and so does each segment that no corner touches. With `pieces`, a corner keeps to
 * the two segments beside it and none is dropped, so that like shapes get like results.
 * @throws RangeError or TypeError for bad options.
 */
export function filletContours(
  contours: readonly Contour[],
  options: FilletOptions,
  { speck, holes, smoothingOf }: FilletContext = {},
): Reshaped[] {
  const { radius, innerRadius = radius, smoothing, pieces } = copyFilletOptions(options);
  const senses = radius === innerRadius ? undefined : convexSenses(contours, holes);
  let index = 0;
  const drafters = contours.map((source, contour) => {
    const trifles = triflesOf(source, speck);
    const tracks = legsOf(source, trifles, pieces ? undefined : isSmooth).map(
      (leg) => new Track(leg),
    );
    const sites: (Site | undefined)[] = tracks.map(() => undefined);
    const joints = tracks
      .slice(0, source.closed ? undefined : -1)
      .map((track, i) => {
        const pair: Pair<Track> = [track, tracks[(i + 1) % tracks.length]];
        return { i, pair, turn: turnAt(pair, trifles.speck), segment: pair[1].leg.pieces[0].first };
      })
      .filter(({ turn }) => Math.abs(turn) > NEARLY_STRAIGHT)
      .sort((a, b) => a.segment - b.segment);
    for (const { i, pair, turn, segment } of joints) {
      const point = legStart(pair[1].leg);
      const corner = { x: point.x, y: point.y, point, turn, index: index++, contour, segment };
      const concave = senses !== undefined && senses[contour] * turn < 0;
      const given = concave ? innerRadius : radius;
      const own = typeof given === "function" ? given(corner, turn, corner.index) : given;
      checkLength(`${concave ? "innerRadius" : "radius"} of corner ${corner.index}`, own);
      sites[i] = { tracks: pair, turn, radius: own, smoothing: smoothingOf?.(corner) ?? smoothing };
    }
    return filletDrafter(source, tracks, sites, pieces !== undefined);
  });
  return withoutCrossings(contours, drafters);
}
