/** Rounding the sharp corners of any contour. */
import { checkLength, checkShare, invalid } from "../base/check.js";
import type { Options, Point } from "../base/types.js";
import { cross, direction, distance, midpoint } from "../base/vector.js";
import { copyOptions } from "../fit/settings.js";
import type { Contour } from "../outline/contour.js";
import type { Segment } from "../outline/segment.js";
import { type Fillet, filletOfCurves, type Joint } from "./between-curves.js";
import { cornerAlong, halfTangent, proportionsOf } from "./between-lines.js";
import { type Change, type Drafter, withoutCrossings } from "./crossings.js";
import type { Pair } from "./ease.js";
import {
  hasLength,
  type Leg,
  legEnd,
  legStart,
  legsOf,
  marginsOf,
  NEARLY_STRAIGHT,
  type Reshaped,
  rejoined,
  type Traced,
  turnBetween,
} from "./legs.js";
import { FLAT } from "./polyline.js";
import { convexSenses } from "./traces.js";
import { type Cut, Track } from "./track.js";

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
  return { ...fit, radius, innerRadius, smoothing };
}

/** The joint at the end of a leg, and what is wanted of it. */
interface Site extends Joint {
  radius: number;
  smoothing: number;
}

function place(site: Site, radius: number, rooms: Pair<number>): Fillet | undefined {
  const { tracks, smoothing } = site;
  const [a, b] = tracks.map(({ leg }) => leg);
  if (radius === 0 || rooms[0] === 0 || rooms[1] === 0) return undefined;
  if (!(a.straight && b.straight && distance(legEnd(a), legStart(b)) === 0)) {
    return filletOfCurves(site, radius, smoothing, rooms);
  }
  const legs = [a, b].map((leg) => direction(legStart(leg), legEnd(leg))) as Pair<Point>;
  const tangent = Math.abs(halfTangent(legs[0], legs[1]));
  if (!(tangent < 1 / FLAT)) return undefined;
  const reach = Math.min(radius * proportionsOf(tangent, smoothing).reach, rooms[0], rooms[1]);
  const cuts = tracks.map((track, i) => ({ reach, point: track.toward(i ? 0 : 1, reach).point }));
  if (distance(cuts[0].point, cuts[1].point) === 0) return undefined;
  return {
    cuts: cuts as Pair<Cut>,
    make: (from, to) => cornerAlong([from, to], legs, reach, smoothing),
  };
}

/** Where curves meet in a cusp, their tangents cannot tell which way it turns. */
function turnAt([before, after]: Pair<Track>): number {
  const turn = turnBetween(
    before.leg.pieces[before.leg.pieces.length - 1].part,
    after.leg.pieces[0].part,
  );
  if (Math.abs(turn) < Math.PI - NEARLY_STRAIGHT) return turn;
  const vertex = legEnd(before.leg);
  const reach = Math.min(before.length, after.length) / 4;
  const [from, to] = [before.toward(1, reach).point, after.toward(0, reach).point];
  return Math.abs(turn) * (cross(direction(from, vertex), direction(vertex, to)) < 0 ? -1 : 1);
}

function drafterOf(
  source: Contour,
  tracks: Track[],
  sites: (Site | undefined)[],
  keepEmpty: boolean,
): Drafter {
  const count = tracks.length;
  const previous = (i: number) => (i + count - 1) % count;
  const next = (i: number) => (i + 1) % count;
  // One leg that meets itself has half of its length for each end.
  const whole = (i: number) => tracks[i].length / (count === 1 ? 2 : 1);
  const wanted = sites.map(
    (site, i) => site && place(site, site.radius, [whole(i), whole(next(i))]),
  );
  const taken = (i: number, end: number) => wanted[i]?.cuts[end].reach ?? 0;
  const share = (leg: number) =>
    Math.min(1, tracks[leg].length / (taken(previous(leg), 1) + taken(leg, 0)));
  const placed = (i: number, strength: number) => {
    const site = sites[i];
    if (!site || !wanted[i] || (strength === 1 && share(i) === 1 && share(next(i)) === 1))
      return wanted[i];
    const rooms = [i, next(i)].map((leg, end) => strength * share(leg) * taken(i, end));
    return place(site, site.radius, rooms as Pair<number>);
  };
  const known = sites.map(() => new Map<number, Fillet | undefined>());

  return (strengthOf) => {
    const fillets = known.map((each, i) => {
      const strength = strengthOf(i);
      if (!each.has(strength)) each.set(strength, placed(i, strength));
      return each.get(strength);
    });
    if (!fillets.some(Boolean)) return { contour: source, changes: [] };
    const heads = tracks.map((_, i) => fillets[previous(i)]?.cuts[1]);
    const tails = tracks.map((_, i) => fillets[i]?.cuts[0]);
    const usedUp = tracks.map(({ leg }, i) => {
      const [head, tail] = [heads[i], tails[i]];
      const [from, to] = [head?.point ?? legStart(leg), tail?.point ?? legEnd(leg)];
      if (!leg.straight || hasLength(leg, from, to)) return false;
      if (tail) tails[i] = { ...tail, point: from };
      else if (head) heads[i] = { ...head, point: to };
      return true;
    });

    const changes: Change[] = [];
    const parts = tracks.flatMap((track, i): Traced[] => {
      const rest = usedUp[i] && !keepEmpty ? [] : track.between(heads[i], tails[i]);
      const [fillet, from, to] = [fillets[i], tails[i]?.point, heads[next(i)]?.point];
      if (!fillet || !from || !to) return [...rest, ...track.leg.gap];
      const part = fillet.make(from, to);
      const after = tracks[next(i)];
      const replaced = [
        ...[1, 0.5, 0].map((k) => track.toward(1, k * fillet.cuts[0].reach).point),
        ...[0.5, 1].map((k) => after.toward(0, k * fillet.cuts[1].reach).point),
      ];
      changes.push({
        site: i,
        parts: [part],
        replaced,
        depth: distance(replaced[2], midpoint(from, to)),
      });
      return [...rest, { part, first: after.leg.pieces[0].first, count: 0 }];
    });
    const legs: Leg[] = tracks.map(({ leg }) => leg);
    return { contour: rejoined(source, legs, parts), changes };
  };
}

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
  const { radius, innerRadius, smoothing, pieces } = copyFilletOptions(options);
  const senses = radius === innerRadius ? undefined : convexSenses(contours, holes);
  let index = 0;
  const drafters = contours.map((source, contour) => {
    const smooth = (a: Segment, b: Segment) => Math.abs(turnBetween(a, b)) <= NEARLY_STRAIGHT;
    const legs = legsOf(source, marginsOf(source, speck), pieces ? undefined : smooth);
    const tracks = legs.map((leg) => new Track(leg));
    const sites: (Site | undefined)[] = tracks.map(() => undefined);
    const joints = tracks
      .map((track, i) => ({ i, pair: [track, tracks[(i + 1) % tracks.length]] as Pair<Track> }))
      .slice(0, source.closed ? undefined : -1)
      .map(({ i, pair }) => ({ i, pair, turn: turnAt(pair), segment: pair[1].leg.pieces[0].first }))
      .filter(({ turn }) => Math.abs(turn) > NEARLY_STRAIGHT)
      .sort((a, b) => a.segment - b.segment);
    for (const { i, pair, turn, segment } of joints) {
      const point = legStart(pair[1].leg);
      const corner = { ...point, point, turn, index: index++, contour, segment };
      const concave = senses !== undefined && senses[contour] * turn < 0;
      const given = concave && innerRadius !== undefined ? innerRadius : radius;
      const own = typeof given === "function" ? given(corner, turn, corner.index) : given;
      checkLength(`${concave ? "innerRadius" : "radius"} of corner ${corner.index}`, own);
      sites[i] = { tracks: pair, turn, radius: own, smoothing: smoothingOf?.(corner) ?? smoothing };
    }
    return drafterOf(source, tracks, sites, pieces !== undefined);
  });
  return withoutCrossings(contours, drafters);
}
