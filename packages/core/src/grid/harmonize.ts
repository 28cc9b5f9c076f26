/** Harmonising with the nodes on a grid, in all the masters of a glyph at once. */
import { type Bezier, control } from "../base/bezier.js";
import { checkLength } from "../base/check.js";
import { curvatureAtEnd } from "../base/end.js";
import type { Point } from "../base/types.js";
import { angleBetween, cross, direction, distance, dot, minus, unit } from "../base/vector.js";
import { harmonicNode } from "../corner/ideal/slide.js";
import { copyHarmonizeOptions, type HarmonizeOptions } from "../corner/joint/harmonize.js";
import { kinkBetween } from "../measure/joints.js";
import { pointsAlong } from "./place/knots.js";
import {
  type GlyphEdit,
  type GlyphMasters,
  type GridContour,
  type GridOperation,
  linkOf,
} from "./place/links.js";

interface Settings {
  grid: number;
  /** The furthest that the outline may move. */
  tolerance: number;
}

/** In radians. A node that turns further is a corner, even if it is marked smooth. */
const WIDEST_KINK = 0.06;
/** A node that is not marked is smooth if it turns by less than this, or than rounding explains. */
const USUAL_KINK = 0.002;
/** A jump must fall by this share of the curvature to be worth a change. */
const LEAST_GAIN = 1e-3;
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

/**
 * About how far a cubic moves across itself when its node does. The far node is left out, since it
 * may move too, and that must not change the answer.
 */
function shiftOf(node: Point, moved: Point, handle: Point, far: Point): number {
  const slide = minus(moved, node);
  const middle = minus(far, handle);
  let most = 0;
  for (const arm of [minus(handle, node), minus(handle, moved)]) {
    for (let t = 0; t < 0.7; t += 0.05) {
      const x = (1 - t) * arm.x + 2 * t * middle.x;
      const y = (1 - t) * arm.y + 2 * t * middle.y;
      most = Math.max(most, (1 - t) ** 3 * Math.abs(cross(unit({ x, y }), slide)));
    }
  }
  return most;
}

/** Where a node goes in one master, or why it cannot be harmonised there. */
function verdictOn(contour: GridContour, index: number, settings: Settings): Point | string {
  const { grid, tolerance } = settings;
  const [before, after] = [contour.segments.at(index - 1) as Bezier, contour.segments[index]];
  const [back, node, ahead] = [control(before, 2), control(after, 0), control(after, 1)];
  if (distance(back, node) * distance(node, ahead) === 0) return "a handle has no length";
  const { size, rounding } = kinkBetween(before, after);
  const meant = contour.smooth?.[index] || size <= USUAL_KINK || rounding <= grid;
  if (!meant || size > WIDEST_KINK) return "it is a corner";
  const ideal = harmonicNode(before, after);
  if (!ideal) return "it is an inflection";
  const moved = bestNode(ideal, before, after, grid);
  if (tolerance === Infinity) return moved;
  // Each node gets half, since both ends of a curve may move.
  const shift = Math.max(
    shiftOf(node, moved, back, control(before, 1)),
    shiftOf(node, moved, ahead, control(after, 2)),
  );
  return shift <= tolerance / 2 ? moved : "the outline would move too far";
}

function harmonizeMasters(masters: GlyphMasters, settings: Settings): GlyphEdit {
  const edit: GlyphEdit = { replacements: masters.map(() => []), treated: [], plain: 0, left: [] };
  for (const [contour, { segments, closed }] of masters[0].entries()) {
    const own = masters.map((contours) => contours[contour]);
    const lists = own.map(() => new Array(segments.length).fill(undefined));
    for (let i = closed ? 0 : 1; i < segments.length; i++) {
      const previous = (i || segments.length) - 1;
      if (segments[previous].length !== 8 || segments[i].length !== 8) continue;
      const nodes = own.map((each) => control(each.segments[i], 0));
      const verdicts = own.map((each) => verdictOn(each, i, settings));
      const moves = (to: Point | string, m: number) =>
        typeof to !== "string" && distance(to, nodes[m]) > 0;
      const master = verdicts.findIndex((verdict) => typeof verdict === "string");
      if (!verdicts.some(moves)) continue;
      if (master >= 0) {
        edit.left.push({
          master,
          contour,
          point: nodes[master],
          reason: verdicts[master] as string,
        });
        continue;
      }
      edit.treated.push({ contour, point: nodes[0] });
      for (const [m, list] of lists.entries()) {
        if (!moves(verdicts[m], m)) continue;
        const { x, y } = verdicts[m] as Point;
        for (const at of [previous, i]) list[at] ??= [linkOf(own[m].segments[at])];
        list[previous][0].points[3] = list[i][0].points[0] = { x, y };
      }
    }
    for (const [m, list] of lists.entries()) edit.replacements[m].push(list);
  }
  return edit;
}

/**
 * Slides the smooth nodes between cubics to where their curvatures agree best, in every master or
 * in none.
 * @throws RangeError or TypeError for bad options.
 */
export function harmonizeOnGrid(options: HarmonizeOptions & { grid?: number }): GridOperation {
  const { tolerance = Infinity } = copyHarmonizeOptions(options);
  const { grid = 1 } = options;
  checkLength("grid", grid);
  return (masters) => harmonizeMasters(masters, { grid, tolerance });
}
