/** Kinks between masters: a smooth node gets one where both its direction and the ratio of its arms differ. */
import type { Pair, Point } from "../../base/types.js";
import { minus } from "../../base/vector.js";

/** Where between two masters a kink is looked for. */
const SHARES = [0.1, 0.25, 0.5, 0.75, 0.9];

/**
 * The worst turn at one point of a ring between two masters, and at what share of the way.
 * A neighbour that lies on the point in both leaves the direction to the next.
 */
export function kinkBetweenMasters(
  rings: Pair<readonly Point[]>,
  index: number,
): { size: number; share: number; arms: Pair<Pair<Point>> } {
  const back = armsOn(rings[0], rings[1], index, -1);
  const ahead = armsOn(rings[0], rings[1], index, 1);
  let [sine, cosine, worst] = [0, 1, 0.5];
  for (const share of SHARES) {
    const x = back[0].x + share * (back[1].x - back[0].x);
    const y = back[0].y + share * (back[1].y - back[0].y);
    const u = ahead[0].x + share * (ahead[1].x - ahead[0].x);
    const v = ahead[0].y + share * (ahead[1].y - ahead[0].y);
    // Angles are compared by a cross product, since an arc tangent for each would be most of the work.
    const across = Math.abs(x * v - y * u);
    const along = -(x * u + y * v);
    if (across * cosine > along * sine) [sine, cosine, worst] = [across, along, share];
  }
  return { size: sine === 0 ? 0 : Math.atan2(sine, cosine), share: worst, arms: [back, ahead] };
}

/** From a point to the next one some way round, in both masters. */
function armsOn(
  first: readonly Point[],
  second: readonly Point[],
  index: number,
  way: number,
): Pair<Point> {
  const { length } = first;
  for (let step = 1; ; step++) {
    const at = (index + way * step + length) % length;
    const a = minus(first[at], first[index]);
    const b = minus(second[at], second[index]);
    if (step >= length || a.x !== 0 || a.y !== 0 || b.x !== 0 || b.y !== 0) return [a, b];
  }
}
