/** The ways to put one joint, its node and both handles, on a grid of whole numbers. */
import type { Point } from "../../base/types.js";
import { cross, dot, minus } from "../../base/vector.js";
import type { Spot } from "./links.js";
import { snap } from "./snap.js";

/** A smooth joint. A line has no handle, nor has what lies beyond the end of a chain. */
export interface Joint {
  node: Spot;
  /** A unit vector. */
  tangent: Point;
  before: Spot | undefined;
  after: Spot | undefined;
}

/** One way to place a joint. A missing handle is at the node. */
export interface Knot {
  node: Point;
  before: Point;
  after: Point;
  /** How far its handles are turned from the joint's tangent, in radians. */
  tilt: number;
  cost: number;
}

/** Each flaw counts as the square of its size in these units. They are set by eye. */
export const FLAW = {
  /** In radians. */
  kink: 0.012,
  tilt: 0.08,
  /** As shares of the corner's curvature. */
  jump: 0.04,
  curvature: 0.1,
  /** In steps of the grid. */
  stray: 0.3,
  slide: 2,
};

const MOST_KNOTS = 24;
const NODE_STEPS = 1;
const HANDLE_STEPS = 2;
/** Of mirror images about a diagonal the one with wider handles wins, so that all corners choose alike. */
const FAVOUR_WIDE = 0.01;

/** The grid points on both sides of the line through a spot, for some steps each way along it. */
export function pointsAlong(spot: Spot, tangent: Point, steps: number, grid: number): Point[] {
  const wide = Math.abs(tangent.x) >= Math.abs(tangent.y);
  // Plain fields, since V8 looks up a key that varies.
  const major = wide ? spot.x : spot.y;
  const minor = wide ? spot.y : spot.x;
  const holdsMajor = wide ? spot.holdsX : spot.holdsY;
  const holdsMinor = wide ? spot.holdsY : spot.holdsX;
  const [run, rise] = wide ? [tangent.x, tangent.y] : [tangent.y, tangent.x];
  const points: Point[] = [];
  const add = (along: number, across: number) =>
    points.push(wide ? { x: along, y: across } : { x: across, y: along });
  const reach = holdsMajor ? 0 : steps;
  for (let step = -reach; step <= reach; step++) {
    const along = holdsMajor ? major : snap(major + step * grid, grid);
    const exact = minor + (((along - major) * rise) / run || 0);
    const nearest = holdsMinor ? minor : snap(exact, grid);
    add(along, nearest);
    const miss = holdsMinor ? 0 : (exact - nearest) / grid;
    if (Math.abs(miss) > 0.1) add(along, snap(nearest + Math.sign(miss) * grid, grid));
  }
  return points;
}

/** The cost of a point that is away from its spot. */
function missCost(point: Point, spot: Spot, tangent: Point): number {
  const miss = minus(point, spot);
  return (cross(tangent, miss) / FLAW.stray) ** 2 + (dot(tangent, miss) / FLAW.slide) ** 2;
}

interface Handle {
  point: Point;
  tilt: number;
  cost: number;
}

/** Gives the handles on one side of a joint, for each place of its node. */
function handlesFor({ node: ideal, tangent }: Joint, spot: Spot | undefined) {
  const side = spot ? Math.sign(dot(tangent, minus(spot, ideal))) : 0;
  const points = spot && side !== 0 ? pointsAlong(spot, tangent, HANDLE_STEPS, 1) : [];
  // A curve keeps much nearer to its place than its handles do.
  const costs = points.map((point) => missCost(point, spot as Spot, tangent) / 4);
  return (node: Point): Handle[] => {
    const handles: Handle[] = [];
    for (let i = 0; i < points.length; i++) {
      const arm = { x: points[i].x - node.x, y: points[i].y - node.y };
      const length = dot(tangent, arm);
      if (length * side <= 0) continue;
      const tilt = cross(tangent, arm) / length;
      handles.push({
        point: points[i],
        tilt,
        cost: costs[i] + (tilt / FLAW.tilt) ** 2 - FAVOUR_WIDE * Math.abs(arm.x),
      });
    }
    return handles.length > 0 ? handles : [{ point: points[0] ?? node, tilt: 0, cost: 0 }];
  };
}

const byCost = (a: Handle, b: Handle) => a.cost - b.cost;

/** The best few ways to place a joint, as far as the joint alone can tell. */
export function knotsOf(joint: Joint): Knot[] {
  const befores = handlesFor(joint, joint.before);
  const afters = handlesFor(joint, joint.after);
  const twoSided = joint.before !== undefined && joint.after !== undefined;
  const knots: Knot[] = [];
  for (const node of pointsAlong(joint.node, joint.tangent, NODE_STEPS, 1)) {
    const own = missCost(node, joint.node, joint.tangent);
    const leaving = afters(node).sort(byCost);
    const cheapest = leaving[0].cost;
    for (const before of befores(node).sort(byCost)) {
      if (own + before.cost + cheapest >= (knots[MOST_KNOTS - 1]?.cost ?? Infinity)) break;
      for (const after of leaving) {
        const kink = twoSided ? (after.tilt - before.tilt) / FLAW.kink : 0;
        const cost = own + before.cost + after.cost + kink * kink;
        if (knots.length === MOST_KNOTS) {
          if (cost >= knots[MOST_KNOTS - 1].cost) continue;
          knots.pop();
        }
        let at = knots.length;
        for (; at > 0 && knots[at - 1].cost > cost; at--) knots[at] = knots[at - 1];
        const tilt = (before.tilt + after.tilt) / (twoSided ? 2 : 1);
        knots[at] = { node, before: before.point, after: after.point, tilt, cost };
      }
    }
  }
  return knots;
}
