/** Nodes where a corner's tangent is horizontal or vertical, as font outlines should have. */
import { type Bezier, control, partOf, pointOn } from "../../base/bezier.js";
import { root } from "../../base/root.js";
import { distance } from "../../base/vector.js";

/** In steps of the grid. The curve up to an extreme that sticks out less could not hold its curvature. */
const LEAST_OVERHANG = 2;
/** In steps of the grid, the shortest curve that a cut may leave. */
export const SHORTEST_CUT = 5;
/** Without a grid, this share of a curve's chord stands for a step. */
const FINE_STEP = 1e-3;

/** Where a cubic that turns by less than 180° has an extreme that is worth a node. */
function extremesOf(cubic: Bezier, grid: number): number[] {
  const ends = [control(cubic, 0), control(cubic, -1)];
  const step = grid || FINE_STEP * distance(ends[0], ends[1]);
  const cuts = (["x", "y"] as const).flatMap((axis, i) => {
    const [a, b, c] = [0, 2, 4].map((at) => cubic[at + i + 2] - cubic[at + i]);
    if (a * c >= 0) return [];
    const t = root((t) => a * (1 - t) ** 2 + 2 * b * t * (1 - t) + c * t * t, 0, 1);
    const point = pointOn(cubic, t);
    const clear = ends.every(
      (end) =>
        Math.abs(point[axis] - end[axis]) >= LEAST_OVERHANG * step &&
        distance(point, end) >= SHORTEST_CUT * step,
    );
    return clear ? [t] : [];
  });
  return cuts.sort((a, b) => a - b);
}

/** Each master's cubics, cut at their extremes wherever all masters have as many. */
export function cutAtExtremes(masters: Bezier[][], grid: number): Bezier[][] {
  const cuts = masters.map((cubics) => cubics.map((cubic) => extremesOf(cubic, grid)));
  const agreed = cuts[0].map(
    ({ length }, i) => length > 0 && cuts.every((own) => own[i].length === length),
  );
  return masters.map((cubics, m) =>
    cubics.flatMap((cubic, i) =>
      agreed[i]
        ? [...cuts[m][i], 1].map((t, j) => partOf(cubic, cuts[m][i][j - 1] ?? 0, t))
        : [cubic],
    ),
  );
}
