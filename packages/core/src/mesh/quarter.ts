/** The smooth right angle that a solid's edges and a box's corners are made of. */
import { proportionsOf } from "../corner/ideal/between-lines.js";
import { type Pose, poseOnCorner } from "../corner/ideal/spiral.js";

/** The look of iOS. With none, the curvature would jump. */
export const SMOOTHING = 0.6;

/** The default tolerance on a corner, as a share of its radius. */
export const FINENESS = 1 / 200;

/** The most that a surface turns between two vertices, however loose the tolerance. */
export const WIDEST_STEP = Math.PI / 8;

/** With more, the tolerance would be finer than float32. */
const MOST_POSES = 4096;

/** A corner of reach 1, in even steps from the origin along +x to (1, 1) along +y. */
export interface Quarter {
  poses: Pose[];
  length: number;
}

/** How much of each leg a corner of radius 1 takes. */
const reachOf = (smoothing: number): number => proportionsOf(1, smoothing).reach;

/** The reach of a radius, up to a limit. One that would leave only a sliver takes that too. */
export function heldReach(radius: number, smoothing: number, most: number): number {
  const reach = radius * reachOf(smoothing);
  return reach > most * (1 - 1e-5) ? most : reach;
}

/** The radius that a held reach stands for. */
export const heldRadius = (radius: number, smoothing: number, reach: number): number =>
  reach >= radius * reachOf(smoothing) ? radius : reach / reachOf(smoothing);

/**
 * The steps are even, though the ends bend less: it is there that a reflection shows whether the
 * curvature grows from nothing.
 * @param tolerance As a share of the reach. Infinity gives a sharp corner's one step.
 */
export function quarterOf(smoothing: number, tolerance: number): Quarter {
  const { spiral, sweep, tightest, reach } = proportionsOf(1, smoothing);
  const [length, scale] = [2 * spiral.length + sweep, tightest / reach];
  // A chord strays from a circle by an eighth of its turn squared.
  const step = Math.min(Math.sqrt((8 * tolerance) / scale), WIDEST_STEP);
  const steps = tolerance === Infinity ? 1 : Math.ceil(length / step);
  if (steps > MOST_POSES) {
    throw new RangeError("A corner needs more than the limit of 4,096 steps: loosen the tolerance");
  }
  const poses = [];
  for (let i = 0; i < steps; i++) {
    const pose = poseOnCorner(spiral, sweep, spiral, (length * i) / steps);
    pose.x *= scale;
    pose.y *= scale;
    poses.push(pose);
  }
  poses.push({ x: 1, y: 1, angle: Math.PI / 2, cos: 0, sin: 1, curvature: 0 });
  return { poses, length: length * scale };
}
