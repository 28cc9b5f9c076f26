import type { Box } from "../outline/box.js";

const BOX_SIDES = [
  ["left", "right"],
  ["bottom", "top"],
] as const;

/** The indices of some boxes in rising order, in groups between which a level or upright line can pass. */
export function clustersOf(boxes: Box[]): number[][] {
  const clusters: number[][] = [];
  // `tried` counts the axes that have no gap. A third round of both seldom finds another.
  const open = [{ members: [...boxes.keys()], axis: 0, tried: 0, rounds: 6 }];
  for (let group = open.pop(); group; group = open.pop()) {
    const { members, axis, tried, rounds } = group;
    if (members.length < 2 || tried === 2 || rounds === 0) {
      if (members.length > 0) clusters.push(members.sort((a, b) => a - b));
      continue;
    }
    const [low, high] = BOX_SIDES[axis];
    const parts: number[][] = [];
    let reach = -Infinity;
    for (const i of members.sort((a, b) => boxes[a][low] - boxes[b][low])) {
      if (parts.length === 0 || boxes[i][low] > reach) parts.push([]);
      parts[parts.length - 1].push(i);
      reach = Math.max(reach, boxes[i][high]);
    }
    const next = { axis: 1 - axis, tried: parts.length > 1 ? 1 : tried + 1, rounds: rounds - 1 };
    for (const part of parts) open.push({ members: part, ...next });
  }
  return clusters.sort(([a], [b]) => a - b);
}

/** No arc and no corner reaches further beyond the hull of a contour than this share of its size. */
export const OVERHANG = 0.05;
