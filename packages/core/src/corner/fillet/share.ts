/** The one way in which corners share the legs between them. */
import { stepsIn } from "../../base/list.js";
import type { Pair } from "../../base/types.js";

/** What a corner wants of the leg before it, and of the leg after it. */
export interface Claim {
  /** At the radius that it was asked for, however short the legs. */
  wants: Pair<number>;
  /** What it can do with at that radius, which is less if its transitions may be shortened. */
  needs: Pair<number>;
  legs: Pair<number>;
  /** Whether the leg after it leads to the next claim, the first coming after the last. */
  linked: boolean;
  /** The greatest share of its radius that it can have for other reasons. */
  most: number;
}

/**
 * For each claim, the share of its radius that each leg has room for. The corners at the ends of a
 * leg shrink in proportion, and what one cannot use goes to the other.
 */
export function share(claims: Claim[]): Pair<number>[] {
  const { previous, next } = stepsIn(claims);
  const rivalOf = (i: number, side: number) => {
    const other = side ? next(i) : previous(i);
    return claims[side ? i : other].linked ? other : -1;
  };
  const rooms = claims.map(({ needs, legs }, i): Pair<number> => {
    const roomOn = (side: number) =>
      legs[side] / (needs[side] + (claims[rivalOf(i, side)]?.needs[1 - side] ?? 0));
    return [roomOn(0), roomOn(1)];
  });
  const sizeOf = (i: number) => Math.min(claims[i].most, rooms[i][0], rooms[i][1]);
  const sizes = claims.map((_, i) => sizeOf(i));
  const crowded = [...claims.keys()].filter((i) => sizes[i] < claims[i].most);
  // The smaller ones come first, so that what they leave is known.
  for (const i of crowded.sort((a, b) => sizes[a] - sizes[b])) {
    const { wants, legs, most } = claims[i];
    const rivals = [rivalOf(i, 0), rivalOf(i, 1)];
    const free = rivals.map((rival, side) => {
      if (!(sizes[rival] < sizes[i] * (1 - 1e-9))) return rooms[i][side];
      const left = legs[side] - claims[rival].wants[1 - side] * sizeOf(rival);
      return Math.max(rooms[i][side], left / wants[side]);
    });
    const size = Math.min(most, ...free);
    for (const [side, rival] of rivals.entries()) {
      if (size <= rooms[i][side]) continue;
      rooms[i][side] = size;
      rooms[rival][1 - side] = (legs[side] - size * wants[side]) / claims[rival].wants[1 - side];
    }
  }
  return rooms;
}
