/** Horizontal and vertical tangents, which rounding must leave exact. */
import type { Point } from "../../base/types.js";
import { distance } from "../../base/vector.js";
import type { Link, Spot } from "./links.js";
import { snap } from "./snap.js";

export const AXES = [
  ["x", "holdsX"],
  ["y", "holdsY"],
] as const;

/** A slope below this is none. */
const LEVEL = 1e-7;

export const isLevel = ({ x, y }: Point): boolean => Math.min(Math.abs(x), Math.abs(y)) < LEVEL;

/** An end of a link, and the points after it that share one of its coordinates. */
function levelAt(points: Spot[], axis: "x" | "y"): Spot[] {
  const [node] = points;
  const near = LEVEL * distance(node, points[points.length - 1]);
  const off = points.findIndex((point) => Math.abs(point[axis] - node[axis]) > near);
  const level = off < 0 ? points : points.slice(0, off);
  return level.some((point) => distance(point, node) > near) ? level : [];
}

/** Gives the points of each such tangent one coordinate: that of an old node on it, or the grid's. */
export function holdLevels(links: Link[], grid: number): void {
  for (const [axis, holds] of AXES) {
    const levels: Spot[][] = [];
    for (const { points } of links) {
      for (const level of [levelAt(points, axis), levelAt(points.toReversed(), axis)]) {
        if (level.length > 0) levels.push(level);
      }
    }
    const hold = (level: Spot[], value: number) => {
      for (const spot of level.filter((each) => !each[holds])) {
        spot[axis] = value;
        spot[holds] = true;
      }
    };
    for (const level of [...levels, ...levels.toReversed()]) {
      const held = level.find((spot) => spot[holds]);
      if (held) hold(level, held[axis]);
    }
    for (const level of levels) {
      hold(level, level.find((spot) => spot[holds])?.[axis] ?? snap(level[0][axis], grid));
    }
  }
}
