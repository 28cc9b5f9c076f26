/** Where harmonising can put a node on a grid. */

import { type Bezier, control } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";
import type { Point } from "../base/types.js";
import { angleBetween, cross, direction, dot, minus } from "../base/vector.js";
import type { Sliding } from "../corner/joint/harmonize.js";
import { kinkBetween } from "../measure/joints.js";
import { pointsAlong } from "./place/knots.js";
import { LEAST_GAIN } from "./settings.js";

/** In radians. A node that turns further is a corner, even if it is marked smooth. */
const WIDEST_SMOOTH = 0.06;
/** A node that is not marked is smooth if it turns by less than this, or than rounding explains. */
const USUAL_KINK = 0.002;
/** How many steps from its ideal place a node is looked for. */
const MOST_STEPS = 64;

/** A cubic's end with its node elsewhere: the kink there, and the jump as it is and as a share. */
function flawsAt(node: Point, before: Bezier, after: Bezier) {
  const arriving = curvatureAtEnd([...before.slice(0, 6), node.x, node.y], 1);
  const leaving = curvatureAtEnd([node.x, node.y, ...after.slice(2)], 0);
  const jump = Math.abs(arriving - leaving);
  return {
    kink: Math.abs(angleBetween(minus(node, control(before, 2)), minus(control(after, 1), node))),
    jump,
    share: jump / Math.max(Math.abs(arriving), Math.abs(leaving)),
  };
}

/**
 * The place with the least jump, among those with no greater kink. The places depend on the handles
 * alone, which never move, so a node that is there stays there.
 */
function bestNode(ideal: Point, before: Bezier, after: Bezier, grid: number): Point {
  const [back, node, ahead] = [control(before, 2), control(after, 0), control(after, 1)];
  const holdsX = node.x === back.x || node.x === ahead.x;
  const holdsY = node.y === back.y || node.y === ahead.y;
  const spot = { x: holdsX ? node.x : ideal.x, y: holdsY ? node.y : ideal.y, holdsX, holdsY };
  const steps = holdsX || holdsY ? 1 : MOST_STEPS;
  const places = grid > 0 ? pointsAlong(spot, direction(back, ahead), steps, grid) : [spot];
  const was = flawsAt(node, before, after);
  let best = { node, share: was.share - (grid > 0 ? LEAST_GAIN : 1e-9) };
  for (const place of places) {
    // The cross product is the quick way to pass over most places.
    const [first, second] = [minus(place, back), minus(ahead, place)];
    const forward = dot(first, second);
    if (!(forward > 0 && Math.abs(cross(first, second)) <= (1.01 * was.kink + 1e-9) * forward))
      continue;
    const { kink, jump, share } = flawsAt(place, before, after);
    const noWorse = kink <= was.kink + (grid > 0 ? 1e-14 : 1e-9) && jump <= was.jump;
    if (noWorse && share < best.share) best = { node: place, share };
  }
  return best.node;
}

export const slidingOn = (grid: number): Sliding => ({
  isSmooth(before, after, isMarkedSmooth) {
    const { size, rounding } = kinkBetween(before, after);
    return (isMarkedSmooth || size <= USUAL_KINK || rounding <= grid) && size <= WIDEST_SMOOTH;
  },
  place: (ideal, before, after) => bestNode(ideal, before, after, grid),
});
