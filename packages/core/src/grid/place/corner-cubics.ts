/** The cubics of one corner before rounding, as many in every master. */
import type { Arc } from "../../arc/arc.js";
import { frameOf } from "../../arc/frame.js";
import { splitAtExtremes } from "../../arc/split.js";
import { type Bezier, controls, fromControls, piecesOf } from "../../base/bezier.js";
import type { Options } from "../../base/types.js";
import { advance, direction, distance, dot, midpoint, minus, unit } from "../../base/vector.js";
import type { SmoothCorner } from "../../corner/ideal/smooth-corner.js";
import { riseOf } from "../../corner/placing.js";
import { approximate } from "../../fit/approximate.js";
import { isFree } from "../../fit/settings.js";
import { reverseSegment } from "../../outline/segment.js";
import type { GridSettings } from "../settings.js";
import { cutAtExtremes, SHORTEST_CUT } from "./extremes.js";

/** In steps of the grid. Below this rise, rounding costs more than further pieces gain. */
const FINE_RISE = 60;
/** In radians. The corner of 100° that an italic has is still one cubic. */
const WIDEST_CUBIC = 1.85;
/** The longest transitions that one, two and three cubics follow with their curvature rising. */
const LONGEST_RISING = [1.5, 2.2, 3.5];

/** Quadratics are made from the cubics, and take the options then. */
const optionsOf = ({ fit }: GridSettings): Options => (fit.degree === 2 ? {} : fit);

const mostOf = (lists: number[][]) =>
  lists[0].map((_, i) => Math.max(...lists.map((list) => list[i])));

function piecesFor(arc: Arc, grid: number, options: Options): number {
  const { pieces, tolerance = pieces ? undefined : grid || undefined } = options;
  const needed = approximate(arc, { ...options, tolerance }).pieces;
  return pieces ?? Math.max(needed, Math.ceil(Math.abs(arc.sweep) / WIDEST_CUBIC));
}

export function arcCubics(arcs: Arc[], settings: GridSettings): Bezier[][] {
  const { grid } = settings;
  const options = optionsOf(settings);
  const split = arcs.map((arc) => splitAtExtremes(frameOf(arc), grid / 2 || 1e-4 * arc.radius.x));
  const suits = (own: Arc[]) =>
    own.length === split[0].length &&
    own.every(({ from, to }) => distance(from, to) >= SHORTEST_CUT * grid);
  const parts = !settings.fit.pieces && split.every(suits) ? split : arcs.map((arc) => [arc]);
  const counts = mostOf(parts.map((own) => own.map((arc) => piecesFor(arc, grid, options))));
  return parts.map((own) =>
    own.flatMap((arc, i) => piecesOf(approximate(arc, { ...options, pieces: counts[i] }))),
  );
}

function countsOf(corner: SmoothCorner, grid: number, options: Options): number[] {
  if (!isFree(options) || corner.sides.some((side) => riseOf(side) >= FINE_RISE * grid)) {
    return corner.countsFor(options);
  }
  const [first, last] = corner.sides.map(({ spiral: { length } }) =>
    length > 0 ? 1 + LONGEST_RISING.filter((longest) => length > longest).length : 0,
  );
  return [first, Math.ceil(corner.sweep / WIDEST_CUBIC), last];
}

const backwards = (curves: Bezier[]) => curves.map(reverseSegment).reverse() as Bezier[];

/** Makes the first few curves, a transition too small to show, part of the arc's curve after them. */
function absorbed(curves: Bezier[], count: number): Bezier[] {
  if (count === 0 || count === curves.length) return curves;
  const [from, ahead] = controls(curves[0]);
  const [start, first, second, end] = controls(curves[count]);
  const more = distance(from, start) / 3;
  const handles = [
    advance(from, direction(from, ahead), distance(start, first) + more),
    advance(end, direction(end, second), distance(end, second) + more),
  ];
  return [fromControls([from, ...handles, end]), ...curves.slice(count + 1)];
}

/** One cubic through a corner's middle. Its long handles leave a quarter of a plain arc's jump, and hold their direction on a grid. */
export function compactCubic(corner: SmoothCorner): Bezier {
  const { from, to, sides } = corner;
  const [u, v] = sides.map(({ ahead }) => unit(ahead));
  const both = { x: u.x + v.x, y: u.y + v.y };
  const handle =
    (8 / 3) * (dot(minus(corner.pointAt(0.5), midpoint(from, to)), both) / dot(both, both));
  return fromControls([from, advance(from, u, handle), advance(to, v, handle), to]);
}

/**
 * Undefined if no counts suit all the masters.
 * @param shown Which transitions are drawn.
 */
export function smoothCubics(
  corners: SmoothCorner[],
  shown: boolean[],
  settings: GridSettings,
): Bezier[][] | undefined {
  const { grid, fit } = settings;
  const options = optionsOf(settings);
  try {
    const needs = corners.map((corner) => countsOf(corner, grid, options));
    const counts = mostOf(needs);
    if (needs.some((own) => own.some((need, i) => need === 0 && counts[i] > 0))) return undefined;
    const masters = corners.map((corner) => {
      const { curves } = corner.fit(options, [], counts);
      const opened = shown[0] ? curves : absorbed(curves, counts[0]);
      return shown[1] ? opened : backwards(absorbed(backwards(opened), counts[2]));
    });
    return fit.pieces ? masters : cutAtExtremes(masters, grid);
  } catch (error) {
    // A count that suits one master's transition may not suit another's.
    if (error instanceof RangeError && isFree(options)) return undefined;
    throw error;
  }
}
