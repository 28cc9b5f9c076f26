/** How finely a drawing is taken, so that every test on its edges is exact. */
import type { Point } from "../base/types.js";
import { type Box, boxOf, diagonalOf, hullPointsOf, padded } from "../outline/box.js";
import { chordOf, type Segment } from "../outline/segment.js";
import { OVERHANG } from "./clusters.js";

/** The whole-numbered points that a drawing is rounded to. */
export interface Lattice {
  /** What lies beyond is pressed flat against it. */
  window: Box;
  origin: Point;
  /** Its steps in one unit of the drawing. */
  scale: number;
  /** In the drawing's units. What is smaller cannot be seen, and a crossing may be this far off. */
  grain: number;
  /** Ink that is thinner than this is dropped, as a gap is that is thinner than a grain. */
  hair: number;
  /** How many times the usual limits the drawing gets. */
  leeway: number;
}

/** The finest lattice over a window on which products of coordinates stay below 2⁵³. */
export function latticeOver(window: Box, grain: number, leeway = 1): Lattice {
  const { left, right, bottom, top } = window;
  const scale = 2 ** Math.floor(Math.log2(2 ** 25 / Math.max((right - left) / 2, top - bottom)));
  const middle = (a: number, b: number) => Math.round((a / 2 + b / 2) * scale) / scale;
  const origin = { x: middle(left, right), y: middle(bottom, top) };
  return { window, origin, scale, grain, hair: grain, leeway };
}

/** What cannot be seen, as a share of a drawing's size and of its usual segment. */
const LATTICE_GRAIN = { ofSize: 1.5e-4, ofSegment: 0.05 };
/** So many segments get the usual limits, and more get more in proportion. */
const USUAL_SEGMENTS = 2000;

/** @param box Round the contours, if it is known already. */
export function latticeFor(
  contours: Segment[][],
  box = boxOf(hullPointsOf(contours.flat())),
): Lattice {
  const size = diagonalOf(box);
  const chords = new Float64Array(contours.flatMap((segments) => segments.map(chordOf)));
  const drawn = chords.filter((chord) => chord > 1e-6 * size).sort();
  const grain = Math.min(
    LATTICE_GRAIN.ofSize * size,
    LATTICE_GRAIN.ofSegment * (drawn[drawn.length >> 1] ?? size),
  );
  const lattice = latticeOver(
    padded(box, OVERHANG * size),
    grain,
    Math.ceil(chords.length / USUAL_SEGMENTS),
  );
  return { ...lattice, hair: grain / 16 };
}
