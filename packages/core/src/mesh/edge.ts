/** The ribs of an extrusion: an edge that is as wide as was asked wherever it can be. */
import { stepsIn } from "../base/list.js";
import type { Point } from "../base/types.js";
import { distance, samePoint } from "../base/vector.js";
import { boxesMeet, boxOf } from "../outline/box.js";
import { folds, insetOf, twists } from "./inset.js";
import type { Island } from "./islands.js";
import { type Peg, pegsOf, perimeterOf } from "./pegs.js";
import { areaOf, Chords, piecesIn } from "./polygons.js";
import { easeReach, findStems } from "./room.js";
import type { Rib } from "./solid.js";

/** Where the edge folds all the same, it shrinks by this much, and by more in each round. */
const BACK_OFF = 0.9;

/**
 * @param least A reach below this is none, since its rows would run together.
 * @param step The turn between the ribs that round a notch.
 */
export function ribsAround({ rims, grain }: Island, full: number, least: number, step: number) {
  const reach = full < least ? 0 : full;
  const loops = rims.map((rim) => pegsOf(rim, reach, step));
  if (reach === 0) return loops.map((pegs) => ribsOf({ pegs, inset: pegs }));
  findStems(loops, reach);
  const bands = loops.map((pegs) => bandOn(pegs, reach, least, grain));
  // This ends, since an edge of no reach cannot fold.
  for (let round = 1; ; round++) {
    const faulty = new Set(
      [...bands.flatMap(foldsIn), ...clashesOf(bands)].filter(({ reach }) => reach > 0),
    );
    if (faulty.size === 0) return bands.map(ribsOf);
    for (const peg of faulty) peg.room = peg.reach * BACK_OFF ** Math.ceil(round / 2);
    for (const [i, pegs] of loops.entries()) {
      if (pegs.some((peg) => faulty.has(peg))) bands[i] = bandOn(pegs, reach, least, grain);
    }
  }
}

/** The edge along one rim: its pegs, and their points on the face. */
interface Band {
  pegs: Peg[];
  inset: Point[];
}

function bandOn(all: Peg[], full: number, least: number, grain: number): Band {
  easeReach(all, full, least);
  const pegs = withoutSpares(all);
  return { pegs, inset: insetOf(pegs, grain) };
}

/** A chord needs pegs only where the reach changes, and one more, whose tilt is then none. */
function withoutSpares(pegs: Peg[]): Peg[] {
  return pegs.filter(({ spare, reach }, i) => {
    if (!spare) return true;
    for (let j = i - 2; j <= i + 2; j++) {
      if (Math.abs((pegs.at(j % pegs.length) as Peg).reach - reach) > 1e-3 * reach) return true;
    }
    return false;
  });
}

/** The pegs at which a band folds or twists. */
function foldsIn({ pegs, inset }: Band): Peg[] {
  if (!(areaOf(pegs) * areaOf(inset) > 0)) return pegs;
  const faulty: Peg[] = [];
  for (let i = 0; i < pegs.length; i++) {
    const j = (i + 1) % pegs.length;
    const [from, to] = [pegs[i], pegs[j]];
    if (folds(from, to, inset[i], inset[j])) faulty.push(from, to);
    else if (twists(from, to, inset[i], inset[j])) faulty.push(from.reach > to.reach ? from : to);
  }
  return faulty;
}

/** The pegs at which bands run into one another, or over a whole hole. */
function clashesOf(bands: Band[]): Peg[] {
  const insets = bands.map(({ inset }) => inset);
  const chords = new Chords(insets);
  const crossing = chords.crossings().flat();
  if (crossing.length > 0) {
    return crossing.flatMap(({ loop, index }) => {
      const { pegs } = bands[loop];
      return [pegs[index], pegs[(index + 1) % pegs.length]];
    });
  }
  const inFace = new Set(piecesIn(insets, chords).flat());
  return bands
    .filter(({ inset }) => !inFace.has(inset))
    .flatMap((lost) => {
      const box = boxOf(lost.inset);
      return bands.flatMap(({ pegs, inset }) =>
        pegs.flatMap((peg, i) => {
          const j = (i + 1) % pegs.length;
          const swept = boxOf([peg, pegs[j], inset[i], inset[j]]);
          return boxesMeet(swept, box) ? [peg, pegs[j]] : [];
        }),
      );
    });
}

function ribsOf({ pegs, inset }: Band): Rib[] {
  const { next, previous } = stepsIn(pegs);
  const ribs = pegs.map((peg, i): Rib => {
    const { tangent, length, reach } = peg;
    const [before, after] = [previous(i), next(i)];
    const rib = { outer: peg, inner: inset[i], tangent, length, reach, change: undefined };
    if (pegs[before].reach === pegs[after].reach) return rib;
    // The nearer neighbour says more about the slope here.
    const [back, on] = [distance(pegs[before], peg), distance(peg, pegs[after])];
    const falling = back && (reach - pegs[before].reach) / back;
    const rising = on && (pegs[after].reach - reach) / on;
    const slope = back && on ? (falling * on + rising * back) / (back + on) : falling + rising;
    const isGathered = samePoint(inset[before], inset[after]);
    const along = distance(inset[before], inset[after]) / (back + on);
    const change = isGathered
      ? { reach: slope, along: 0, inward: 0 }
      : { reach: slope, along: Math.max(along, 0.5), inward: slope };
    return { ...rib, change };
  });
  ribs.push({ ...ribs[0], length: perimeterOf(pegs) });
  return ribs;
}
