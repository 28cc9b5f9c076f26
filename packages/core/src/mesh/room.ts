/** How far an edge can reach where the ink is thin. */
import { stepsIn } from "../base/list.js";
import {
  advance,
  cross,
  distance,
  dot,
  leftOf,
  lengthOf,
  minus,
  samePoint,
} from "../base/vector.js";
import { type Peg, perimeterOf } from "./pegs.js";
import { Chords } from "./polygons.js";

/** The share of a stem that its two edges may take. */
const SHARE = 0.95;
/** Walls within 15° of parallel are a stem's. Others meet in a corner, and get a mitre. */
const FACING = Math.PI / 12;
/** An edge that has shrunk grows back over this many times its full reach. */
const RECOVERY = 4;

/** Lowers the room of each peg that has a wall opposite it, and of the pegs of that wall. */
export function findStems(loops: Peg[][], reach: number): void {
  const chords = new Chords(loops);
  for (const peg of loops.flat()) {
    // A concave corner faces all the ways between its two sides, and its mitre reaches further.
    const way = peg.mitre ?? leftOf(peg.tangent);
    const stretch = lengthOf(way);
    const spread = FACING + Math.acos(Math.min(1 / stretch, 1));
    const widest = ((1 + stretch) * reach) / SHARE;
    const ahead = advance(peg, way, widest / stretch);
    for (const chord of chords.near(peg, ahead, Math.sin(Math.min(spread, 1.5)) * widest)) {
      const { from, to, loop, index } = chord;
      const [along, offset] = [minus(to, from), minus(peg, from)];
      const share = dot(offset, along) / dot(along, along);
      // Past the end of a chord the next one answers, as does this for the gap before it.
      if (share > 1 || (share < 0 && dot(offset, arrivalAt(loops[loop], index)) < 0)) continue;
      if (share >= 0 && cross(along, offset) <= 0) continue;
      const foot = advance(from, along, Math.max(share, 0));
      const width = distance(peg, foot);
      const toward = dot(way, minus(foot, peg)) / width;
      if (!(toward >= Math.cos(spread) * stretch)) continue;
      const room = (SHARE * width) / (1 + Math.max(toward, 1));
      peg.room = Math.min(peg.room, room);
      // The wall's own pegs may all lie too far to the side to see this one.
      const nearest = share > 0.5 ? to : from;
      if (distance(nearest, foot) < widest) nearest.room = Math.min(nearest.room, room);
    }
  }
}

/** The chord that arrives at a peg's point. */
function arrivalAt(pegs: Peg[], index: number) {
  const { previous } = stepsIn(pegs);
  let before = previous(index);
  while (samePoint(pegs[before], pegs[index])) before = previous(before);
  return minus(pegs[index], pegs[before]);
}

/** Gives each peg the most reach that is within the room, and that changes with no kink or jolt. */
export function easeReach(pegs: Peg[], full: number, least: number): void {
  const perimeter = perimeterOf(pegs);
  const span = RECOVERY * full;
  const { next, previous } = stepsIn(pegs);
  for (const peg of pegs) peg.reach = peg.room;
  for (const [i, { room, length }] of pegs.entries()) {
    if (room >= full) continue;
    for (const step of [next, previous]) {
      for (let j = step(i); j !== i; j = step(j)) {
        const peg = pegs[j];
        const apart = Math.abs(peg.length - length);
        const t = Math.min(apart, perimeter - apart) / span;
        // Beyond a peg with less room, that one's ramp is the lower.
        if (t >= 1 || peg.room <= room) break;
        const eased = room + (full - room) * t * t * t * (10 + t * (6 * t - 15));
        peg.reach = Math.min(peg.reach, eased);
      }
    }
  }
  for (const peg of pegs) if (peg.reach < least) peg.reach = 0;
}
