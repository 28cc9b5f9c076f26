/** Puts the new links of a contour on the grid, and leaves its old nodes where they are. */
import { rotated } from "../../base/list.js";
import type { Point } from "../../base/types.js";
import { cross, direction, distance, minus } from "../../base/vector.js";
import type { GridSettings } from "../settings.js";
import { placeChain } from "./chain.js";
import { pointsAlong } from "./knots.js";
import { AXES, holdLevels, isLevel } from "./levels.js";
import { type Link, lastOf, type Spot, tangentOf } from "./links.js";
import { snap } from "./snap.js";

/** In steps of the grid. A shorter link has no direction to speak of, unless it is level. */
const SHORTEST_LINK = 2.5;
/** In steps of the grid. The ends of a shorter line must not slide, or they could pass each other. */
export const ROOMY = 4;

const isHeld = ({ holdsX, holdsY }: Spot) => holdsX && holdsY;
const spanOfLink = (link: Link) => distance(link.points[0], lastOf(link));
const isLevelLine = (link: Link) => link.points.length === 2 && isLevel(tangentOf(link, 0));

export function pin(spot: Spot, grid: number): void {
  for (const [axis, holds] of AXES) {
    if (!spot[holds]) spot[axis] = snap(spot[axis], grid);
    spot[holds] = true;
  }
}

function isSliver(link: Link, grid: number): boolean {
  const [from, to] = [link.points[0], lastOf(link)];
  const size = (isLevelLine(link) ? 1 : SHORTEST_LINK) * grid;
  const apart = AXES.some(([axis, holds]) => from[holds] && to[holds] && from[axis] !== to[axis]);
  return !apart && link.points.every((point) => distance(from, point) < size);
}

/** Shrinks a link to one point, where its neighbours meet and take over its level tangents. */
function collapse(link: Link, before: Link, after: Link): void {
  const { points } = link;
  const [from, to] = [points[0], lastOf(link)];
  const follows = after.points[0] === to;
  const handles = [before, after].map((each, i) => each.points.at(i === 0 ? -2 : 1) as Spot);
  for (const [axis, holds] of AXES) {
    const level = [points[1][holds] && from[holds], points[points.length - 2][holds] && to[holds]];
    if (!from[holds]) from[axis] = to[holds] ? to[axis] : (from[axis] + to[axis]) / 2;
    from[holds] ||= to[holds];
    const heirs = [level[1] && lastOf(before) === from, level[0] && follows];
    for (const [i, handle] of handles.entries()) {
      const near = Math.abs(handle[axis] - from[axis]) < distance(handle, from) / 4;
      if (!heirs[i] || !near || handle[holds]) continue;
      handle[axis] = from[axis];
      handle[holds] = true;
    }
  }
  if (follows) after.points[0] = from;
  points.fill(from);
}

function withoutSlivers(all: Link[], grid: number): Link[] {
  const longest = all.reduce(
    (best, link, i) => (spanOfLink(link) > spanOfLink(all[best]) ? i : best),
    0,
  );
  const [first, ...others] = rotated(all, longest);
  const links = [first];
  for (const [i, link] of others.entries()) {
    if (isSliver(link, grid)) collapse(link, links[links.length - 1], others[i + 1] ?? first);
    else links.push(link);
  }
  return links;
}

/** A node with a level tangent slides only unseen: at the start of a transition, or between unlike curves. */
function pinLevelNodes(links: Link[], grid: number): void {
  const slides = (line: Link, { cubic, points }: Link, end: 0 | 1) => {
    if (!cubic || !isLevelLine(line) || spanOfLink(line) < ROOMY * grid) return false;
    return cross(tangentOf(line, 0), minus(points[2 - end], line.points[0])) === 0;
  };
  for (const [i, after] of links.entries()) {
    const [before, node] = [links.at(i - 1) as Link, after.points[0]];
    const level = node.holdsX || node.holdsY;
    if (!level || slides(before, after, 0) || slides(after, before, 1)) continue;
    const arms = [before.points.at(-2) as Spot, after.points[1]].map((each) =>
      distance(each, node),
    );
    const lopsided = before.cubic && after.cubic && Math.abs(arms[0] - arms[1]) > grid;
    if (!lopsided) pin(node, grid);
  }
}

/** A lone control point serves both ends of its quadratic, so neither joint can choose it. */
function pinControl({ points: [from, control, to] }: Link, grid: number): void {
  const tilt = (end: Spot, point: Point) =>
    // The other end can still follow the control point.
    (isHeld(end) ? 4 : 1) * Math.abs(cross(direction(end, control), direction(end, point)));
  const cost = (point: Point) =>
    distance(point, from) * distance(point, to) === 0 ? 9 : tilt(from, point) + tilt(to, point);
  const choices = pointsAlong(control, direction(from, to), 1, grid);
  Object.assign(control, choices.sort((a, b) => cost(a) - cost(b))[0]);
  control.holdsX = control.holdsY = true;
}

/** A chain ends at a node that cannot move, and at a level line, which nothing can tilt. */
function chainsOf(links: Link[], grid: number): Link[][] {
  const startsChain = (link: Link, i: number, all: Link[]) =>
    isHeld(link.points[0]) || isLevelLine(link) || isLevelLine(all.at(i - 1) as Link);
  const first = links.findIndex(startsChain);
  if (first < 0) pin(links[0].points[0], grid);
  const chains: Link[][] = [];
  for (const [i, link] of rotated(links, Math.max(first, 0)).entries()) {
    if (startsChain(link, (i + Math.max(first, 0)) % links.length, links)) chains.push([link]);
    else chains[chains.length - 1].push(link);
  }
  const isOpen = ({ points }: Link) => !points.every(isHeld);
  return chains.filter((chain) => !isLevelLine(chain[0]) && chain.some(isOpen));
}

/**
 * Moves the links' points onto the grid. Neighbours share the spot that they meet at, and an end
 * with no neighbour is only rounded. A link that is too short to keep shrinks to a point.
 */
export function placeLinks(all: Link[], { grid, placed }: GridSettings): void {
  holdLevels(all, grid);
  if (grid === 0 || all.length === 0) return;
  for (const [i, { points }] of all.entries()) {
    const ends = [lastOf(all.at(i - 1) as Link), points[0]];
    if (ends[0] !== ends[1]) for (const end of ends) pin(end, grid);
  }
  const links = withoutSlivers(all, grid);
  pinLevelNodes(links, grid);
  for (const link of links) if (link.points.length === 3) pinControl(link, grid);
  for (const chain of chainsOf(links, grid)) {
    for (const [i, points] of placeChain(chain, grid, placed).entries()) {
      for (const [j, { x, y }] of points.entries()) {
        chain[i].points[j].x = x;
        chain[i].points[j].y = y;
      }
    }
  }
}
