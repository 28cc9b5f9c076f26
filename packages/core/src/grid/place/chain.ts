/**
 * Puts a smooth chain of lines and curves on the grid, with the least kinks and jumps in curvature.
 * Rounding each point alone leaves both, since a handle of 10 units turns 3° for half a unit.
 */
import { fromControls, motionOf, pointOn } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { cross, distance, dot, minus, unit } from "../../base/vector.js";
import { FLAW, type Joint, type Knot, knotsOf } from "./knots.js";
import { type Link, type Spot, tangentOf } from "./links.js";
import { snap, snapPoint } from "./snap.js";

const handleOf = (link: Link | undefined, index: 1 | -2) =>
  link && link.points.length > 2 ? link.points.at(index) : undefined;

function jointOf(before: Link | undefined, after: Link | undefined): Joint {
  const arriving = before ? tangentOf(before, 1) : { x: 0, y: 0 };
  const leaving = after ? tangentOf(after, 0) : { x: 0, y: 0 };
  return {
    node: (after?.points[0] ?? before?.points.at(-1)) as Spot,
    tangent: unit({ x: arriving.x + leaving.x, y: arriving.y + leaving.y }),
    before: handleOf(before, -2),
    after: handleOf(after, 1),
  };
}

/** What a link costs between two knots, and by how much its curvature is off at each end. */
interface Verdict {
  cost: number;
  start: number;
  end: number;
}

/** It may stop short once the cost is sure to pass `most`. */
type Judge = (from: Trail, to: Knot, most: number, found: Verdict) => void;

/** A cubic's curvature at an end, signed as if it started there. None without a handle. */
function curvatureAt(node: Point, handle: Point, far: Point): number {
  const x = handle.x - node.x;
  const y = handle.y - node.y;
  const square = x * x + y * y;
  if (square === 0) return 0;
  return ((2 / 3) * (x * (far.y - handle.y) - y * (far.x - handle.x))) / square / Math.sqrt(square);
}

/** Long handles hold their direction best, but on a tiny curve they pass each other and tie a knot. */
const KNOTTED = 1e6;

function cubicJudge({ points }: Link, scale: number): Judge {
  const [p0, p1, p2, p3] = points;
  const [first, last] = [curvatureAt(p0, p1, p2), curvatureAt(p3, p2, p1)];
  const middle = pointOn(fromControls(points), 0.5);
  const { velocity, curvature } = motionOf(fromControls(points))(0.5);
  const along = unit(velocity);
  // A short handle makes a curvature far above the corner's, which rounding cannot keep.
  const [startScale, endScale] = [first, last].map((each) => Math.max(scale, Math.abs(each)));
  return ({ knot: { node: a, after: b }, error }, { before: c, node: d }, most, found) => {
    const isKnotted = (c.x - b.x) * along.x + (c.y - b.y) * along.y < 0;
    found.cost = Infinity;
    if (isKnotted && KNOTTED >= most) return;
    found.start = (curvatureAt(a, b, c) - first) / startScale;
    if (((found.start - error) / FLAW.jump) ** 2 >= most) return;
    found.end = (last - curvatureAt(d, c, b)) / endScale;
    const vx = 0.75 * (d.x + c.x - b.x - a.x);
    const vy = 0.75 * (d.y + c.y - b.y - a.y);
    const square = vx * vx + vy * vy || 1e-12;
    const bend = 3 * (vx * (d.y - c.y - b.y + a.y) - vy * (d.x - c.x - b.x + a.x));
    const inner = (bend / square / Math.sqrt(square) - curvature) / scale;
    const x = (a.x + 3 * (b.x + c.x) + d.x) / 8 - middle.x;
    const y = (a.y + 3 * (b.y + c.y) + d.y) / 8 - middle.y;
    const stray = (along.x * y - along.y * x) / FLAW.stray;
    const errors = (found.start ** 2 + found.end ** 2) / 2 + 2 * inner * inner;
    found.cost = errors / FLAW.curvature ** 2 + stray * stray + (isKnotted ? KNOTTED : 0);
  };
}

/** A line turns with its ends, and the handles beside it should turn with it. */
function lineJudge(link: Link): Judge {
  const tangent = tangentOf(link, 0);
  return ({ knot: from }, to, _most, found) => {
    const chord = minus(to.node, from.node);
    const length = dot(tangent, chord);
    const tilt = length > 0 ? cross(tangent, chord) / length : 1;
    found.cost = ((tilt - from.tilt) ** 2 + (tilt - to.tilt) ** 2) / FLAW.kink ** 2;
    found.start = found.end = 0;
  };
}

/** Quadratics cannot be G2, so only their tangents count. */
const quadraticJudge: Judge = (_from, _to, _most, found) => {
  found.cost = found.start = found.end = 0;
};

/** How sharply a link bends, at the least as much as a tenth of a radian over its length. */
function bendOf({ points, cubic }: Link): number {
  if (!cubic) return 0;
  const { curvature } = motionOf(fromControls(points))(0.5);
  return Math.max(Math.abs(curvature), 0.1 / (distance(points[0], points[3]) || 1));
}

/** A way to place the joints so far, with the error of the curvature that it ends in. */
interface Trail {
  knot: Knot;
  cost: number;
  error: number;
  previous: Trail | undefined;
}

/** Viterbi's search: for each knot of a joint, only the best trail to it goes on. */
function bestKnots(links: Link[]): Knot[] {
  const bends = links.map(bendOf);
  const beyond = (knot: Knot, error: number) =>
    (knot.tilt / FLAW.kink) ** 2 + (error / FLAW.jump) ** 2;
  let trails = knotsOf(jointOf(undefined, links[0])).map(
    (knot): Trail => ({ knot, cost: knot.cost + beyond(knot, 0), error: 0, previous: undefined }),
  );
  // Fields that start as fractions stay doubles.
  const found = { cost: 0.5, start: 0.5, end: 0.5 };
  for (const [i, link] of links.entries()) {
    const scale = Math.max(bends[i - 1] ?? 0, bends[i], bends[i + 1] ?? 0);
    const other = link.points.length === 2 ? lineJudge(link) : quadraticJudge;
    const judge = link.cubic ? cubicJudge(link, scale) : other;
    const earlier = trails.sort((a, b) => a.cost - b.cost);
    trails = knotsOf(jointOf(link, links[i + 1])).map((knot) => {
      const best: Trail = { knot, cost: Infinity, error: 0.5, previous: earlier[0] };
      for (const trail of earlier) {
        if (trail.cost + knot.cost >= best.cost) break;
        judge(trail, knot, best.cost - trail.cost - knot.cost, found);
        const jump = (found.start - trail.error) / FLAW.jump;
        const closing = i === links.length - 1 ? beyond(knot, found.end) : 0;
        const cost = trail.cost + knot.cost + found.cost + jump * jump + closing;
        if (!(cost < best.cost)) continue;
        best.cost = cost;
        best.error = found.end;
        best.previous = trail;
      }
      return best;
    });
  }
  const knots: Knot[] = [];
  let trail: Trail | undefined = trails.reduce((a, b) => (b.cost < a.cost ? b : a));
  for (; trail; trail = trail.previous) knots.push(trail.knot);
  return knots.reverse();
}

function search(links: Link[]): Point[][] {
  // The search is not the same both ways. Starting at the flatter end keeps mirror images alike.
  const [first, last] = [tangentOf(links[0], 0), tangentOf(links[links.length - 1], 1)];
  if (Math.abs(first.y) > Math.abs(last.y) + 1e-3) {
    const backwards = links.map((link) => ({ ...link, points: link.points.toReversed() }));
    const placed = search(backwards.reverse());
    return placed.reverse().map((points) => points.reverse());
  }
  const knots = bestKnots(links);
  return links.map(({ points }, i) => {
    const placed = points.map(({ x, y, holdsX, holdsY }) => ({
      x: holdsX ? x : Math.round(x),
      y: holdsY ? y : Math.round(y),
    }));
    const end = points.length - 1;
    if (end > 2) [placed[1], placed[end - 1]] = [knots[i].after, knots[i + 1].before];
    [placed[0], placed[end]] = [knots[i].node, knots[i + 1].node];
    return placed;
  });
}

const MOST_CHAINS = 20_000;

/**
 * The points of each link, on the grid. The chain's ends keep their tangents as well as they can.
 * @param known Earlier results, which serve again wherever a chain of the same shape lies.
 */
export function placeChain(links: Link[], grid: number, known: Map<string, Point[][]>): Point[][] {
  const origin = snapPoint(links[0].points[0], grid);
  // In steps from the origin, and without the dust that would make like chains differ.
  const steps = (value: number) => Math.round((value / grid) * 4096) / 4096;
  const shape = links.map(({ cubic, points }) => ({
    cubic,
    points: points.map(({ x, y, holdsX, holdsY }) => ({
      x: steps(x - origin.x),
      y: steps(y - origin.y),
      holdsX,
      holdsY,
    })),
  }));
  let key = "";
  for (const { cubic, points } of shape) {
    key += cubic ? "C" : "Q";
    for (const { x, y, holdsX, holdsY } of points)
      key += `${x * 4096}${holdsX ? "!" : ","}${y * 4096}${holdsY ? "!" : ","}`;
  }
  const placed = known.get(key) ?? search(shape);
  if (known.size < MOST_CHAINS) known.set(key, placed);
  return links.map(({ points }, i) =>
    points.map(({ x, y, holdsX, holdsY }, j) => ({
      x: holdsX ? x : snap(origin.x + placed[i][j].x * grid, grid),
      y: holdsY ? y : snap(origin.y + placed[i][j].y * grid, grid),
    })),
  );
}
