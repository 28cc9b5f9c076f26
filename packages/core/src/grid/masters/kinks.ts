/** Kinks between masters: a smooth node gets one where both its direction and the ratio of its arms differ. */
import type { Pair, Point } from "../../base/types.js";
import { angleBetween, lengthOf, minus } from "../../base/vector.js";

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
  const armsOn = (way: number): Point[] => {
    for (let step = 1; ; step++) {
      const arms = [first, second].map((ring) =>
        minus(ring.at((index + way * step) % length) as Point, ring[index]),
      );
      if (step >= length || arms.some(({ x, y }) => x !== 0 || y !== 0)) return arms;
    }
  };
  const [back, ahead] = [armsOn(-1), armsOn(1)];
  let worst = { size: 0, share: 0.5 };
  for (const share of SHARES) {
    const mixed = ([a, b]: Point[], sign: number) => ({
      x: sign * (a.x + share * (b.x - a.x)),
      y: sign * (a.y + share * (b.y - a.y)),
    });
    const size = Math.abs(angleBetween(mixed(back, -1), mixed(ahead, 1)));
    if (size > worst.size) worst = { size, share };
  }
  const armsIn = (m: number): Pair<number> => [lengthOf(back[m]), lengthOf(ahead[m])];
  return { ...worst, arms: [armsIn(0), armsIn(1)] };
}
