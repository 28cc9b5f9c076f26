/** The three cubics that take the place of a joint and of some of each side. The plane is the case z = 0. */
import { largest } from "../../base/largest.js";
import { root } from "../../base/root.js";
import {
  across3,
  advance3,
  angle3,
  distance3,
  dot3,
  length3,
  minus3,
  type Point3,
  unit3,
} from "../../base/space.js";
import { evaluate3 } from "../../base/space-bezier.js";
import type { Pair } from "../../base/types.js";

/** A place on a curve. */
export interface SpacePose {
  point: Point3;
  /** The unit tangent. */
  ahead: Point3;
  /** The curvature, as a vector toward its centre. */
  bend: Point3;
  /** At a handle of no length the curvature has no bound, and `bend` is read just inside. */
  isStill?: boolean;
}

export const jumpFrom = (end: SpacePose, start: SpacePose): number =>
  end.isStill || start.isStill ? Infinity : distance3(end.bend, start.bend);

/** A line or a curve, by a parameter from 0 to 1. */
export type Span = (t: number) => SpacePose;

/** Where one span ends and the next starts, in nearly the same direction. */
export interface Junction {
  spans: Pair<Span>;
  /** How much of each one's parameter the blend may take. */
  shares: Pair<number>;
  /** Points of the specks that lie between them. */
  between: Point3[];
}

export interface Blend {
  /** The parameters at which it leaves the first span and joins the second. */
  cuts: Pair<number>;
  cubics: Point3[][];
  length: number;
  /** How far it lies from what it replaces, at most. */
  distance: number;
  /** The joint's jump, with the curvature that its kink and its offset need over this length. */
  flaw: number;
}

/** As a share of its room, the shortest blend that is tried. */
export const LEAST_BLEND = 1e-6;
/** The most that a blend takes of the turn of each side: 30°. */
const MOST_TURN = Math.PI / 6;
/** On each side. The distance between two samples can be 3% above the greater. */
const SIDE_SAMPLES = 12;
const BETWEEN_SAMPLES = 1.03;

const ZERO = { x: 0, y: 0, z: 0 };

export const spanOf =
  (controls: Point3[]): Span =>
  (t) => {
    const at = (order: number, u: number) =>
      order < controls.length ? evaluate3(controls, u, order, { ...ZERO }) : ZERO;
    const point = at(0, t);
    const isStill = t % 1 === 0 && length3(at(1, t)) === 0;
    if (isStill) t = Math.abs(t - 1e-6);
    const velocity = at(1, t);
    const ahead = unit3(velocity);
    const square = dot3(velocity, velocity) || Infinity;
    return { point, ahead, bend: advance3(ZERO, across3(at(2, t), ahead), 1 / square), isStill };
  };

/**
 * The C2 spline with knots at the thirds that has both poses at its ends, for a parameter that is
 * the length. Each end fixes one of its two inner de Boor points, so there is nothing to solve.
 */
function splineBetween(from: SpacePose, to: SpacePose, length: number): Point3[][] {
  const arm = ({ point, ahead, bend }: SpacePose, step: number) =>
    [0, 1, 2, 3].map((i) => {
      const rise = ([0, 0, 1, 2][i] * step * step) / 6;
      return advance3(advance3(point, ahead, (i * step) / 3), bend, rise);
    });
  const toward = (a: Point3, b: Point3, share: number) => advance3(a, minus3(b, a), share);
  const [a, b] = [arm(from, length / 3), arm(to, -length / 3)];
  const [c, d] = [toward(a[3], b[3], 1 / 3), toward(b[3], a[3], 1 / 3)];
  const [first, second] = [toward(a[2], c, 1 / 2), toward(b[2], d, 1 / 2)];
  return [
    [a[0], a[1], a[2], first],
    [first, c, d, second],
    [second, b[2], b[1], b[0]],
  ];
}

/** The length up to each pose. A step counts as an arc, and one across a speck by how far it gets ahead. */
function stationsOf(poses: SpacePose[]): number[] {
  const stations = [0];
  for (let i = 1; i < poses.length; i++) {
    const [a, b] = [poses[i - 1], poses[i]];
    const chord = dot3(minus3(b.point, a.point), unit3(advance3(a.ahead, b.ahead, 1)));
    stations.push(stations[i - 1] + chord * (1 + (1 - dot3(a.ahead, b.ahead)) / 12));
  }
  return stations;
}

/**
 * The blend of a joint at a size up to 1, unless it strays by more than the tolerance, or changes
 * the curvature by more than the flaw that it mends.
 */
export function blenderOf({ spans, shares, between }: Junction, tolerance: number) {
  const sides = [(share: number) => spans[0](1 - share), spans[1]];
  const [end, start] = sides.map((side) => side(0));
  const [k0, k1] = [length3(end.bend), length3(start.bend)];
  // The turn that is missing along a speck counts as a kink.
  const kink =
    angle3(end.ahead, start.ahead) + Math.min(k0, k1) * distance3(end.point, start.point);
  const offset = length3(across3(minus3(start.point, end.point), end.ahead));

  // The curvature must overshoot: by 1/24 of the jump on each side, if they give equal lengths.
  // That would bend a flat side the wrong way, so the other then gives double, and takes 1/6.
  const flat = distance3(end.bend, start.bend) / 8;
  const weights = [k1 < flat ? 2 : 1, k0 < flat ? 2 : 1];
  const reachOf = (i: number, share: number) =>
    distance3(sides[i](share).point, [end, start][i].point);
  const limits = [end, start].map(({ ahead }, i) => {
    const turnsLittle = (share: number) =>
      [1, 2 / 3, 1 / 3].every((part) => angle3(sides[i](part * share).ahead, ahead) <= MOST_TURN);
    return (
      largest((share) => (turnsLittle(share) ? share : undefined), shares[i], LEAST_BLEND) ?? 0
    );
  });
  const room = Math.min(...limits.map((limit, i) => reachOf(i, limit) / weights[i]));

  return (size: number): Blend | undefined => {
    const taken = limits.map((limit, i) =>
      root((share) => reachOf(i, share) - size * room * weights[i], 0, limit),
    );
    const poses: SpacePose[] = [];
    for (let i = SIDE_SAMPLES; i >= 0; i--) poses.push(sides[0]((taken[0] * i) / SIDE_SAMPLES));
    for (const point of between) poses.push({ ...end, point });
    for (let i = 0; i <= SIDE_SAMPLES; i++) poses.push(sides[1]((taken[1] * i) / SIDE_SAMPLES));
    const stations = stationsOf(poses);
    const length = stations[poses.length - 1];
    if (!(length > 0)) return undefined;

    const cubics = splineBetween(poses[0], poses[poses.length - 1], length);
    const flaw = jumpFrom(end, start) + (4 * kink) / length + (16 * offset) / length ** 2;
    let distance = 0;
    for (const [i, pose] of poses.entries()) {
      const along = (3 * stations[i]) / length;
      const piece = Math.min(Math.max(Math.floor(along), 0), 2);
      const { point, bend } = spanOf(cubics[piece])(along - piece);
      distance = Math.max(distance, BETWEEN_SAMPLES * distance3(point, pose.point));
      const isFair = distance3(bend, pose.bend) <= flaw || between.includes(pose.point);
      if (!(distance <= tolerance && isFair)) return undefined;
    }
    return { cuts: [1 - taken[0], taken[1]], cubics, length, distance, flaw };
  };
}
