/** Kinks between masters: a smooth node gets one where both its direction and the ratio of its arms differ. */
import type { Pair, Point } from "../../base/types.js";
import { lengthOf, minus } from "../../base/vector.js";

/** Where between two masters a kink is looked for. */
const SHARES = [0.1, 0.25, 0.5, 0.75, 0.9];

/**
 * The worst turn at one point of a ring between two masters, and at what share of the way.
 * A neighbour that lies on the point in both leaves the direction to the next.
 */
export function kinkBetweenMasters(
  [first, second]: Pair<readonly Point[]>,
  index: number,
): { size: number; share: number; arms: Pair<Pair<number>> } {
  const { length } = first;
  const armsOn = (way: number): Pair<Point> => {
    for (let step = 1; ; step++) {
      const at = (index + way * step + length) % length;
      const [a, b] = [minus(first[at], first[index]), minus(second[at], second[index])];
      if (step >= length || a.x !== 0 || a.y !== 0 || b.x !== 0 || b.y !== 0) return [a, b];
    }
  };
  const [back, ahead] = [armsOn(-1), armsOn(1)];
  let worst = { sine: 0, cosine: 1, share: 0.5 };
  for (const share of SHARES) {
    const x = back[0].x + share * (back[1].x - back[0].x);
    const y = back[0].y + share * (back[1].y - back[0].y);
    const u = ahead[0].x + share * (ahead[1].x - ahead[0].x);
    const v = ahead[0].y + share * (ahead[1].y - ahead[0].y);
    // Angles are compared by a cross product, since an arc tangent for each would be most of the work.
    const [sine, cosine] = [Math.abs(x * v - y * u), -(x * u + y * v)];
    if (sine * worst.cosine > cosine * worst.sine) worst = { sine, cosine, share };
  }
  const armsIn = (m: number): Pair<number> => [lengthOf(back[m]), lengthOf(ahead[m])];
  return {
    size: Math.atan2(worst.sine, worst.cosine),
    share: worst.share,
    arms: [armsIn(0), armsIn(1)],
  };
}
