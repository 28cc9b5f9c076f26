/** Rounding the sharp corners of a glyph, on the font's grid and in all its masters at once. */
import { type Bezier, controls, isPoint } from "../base/bezier.js";
import { distance } from "../base/vector.js";
import {
  type CornerRadius,
  copyFilletOptions,
  type FilletOptions,
  filletContours,
  type SharpCorner,
} from "../corner/fillet/fillet.js";
import { proportionsOf } from "../corner/ideal/between-lines.js";
import { NEARLY_STRAIGHT } from "../corner/legs.js";
import { kinkBetween } from "../measure/joints.js";
import { startOf } from "../outline/segment.js";
import { clusterEditor } from "./clusters.js";
import { arrivingAt, degreeIn, NO_ROOM, piecesFor } from "./masters.js";
import type {
  GlyphEdit,
  GlyphMasters,
  GridContour,
  GridOperation,
  Obstacle,
} from "./place/links.js";
import { riseOf, WIDEST_FORCED_KINK } from "./place/showing.js";
import { keyOf, Reshaper, type Reshaping } from "./reshape.js";
import { type GridOptions, type GridSettings, gridSettings } from "./settings.js";

const keyAt = ({ contour, segment }: SharpCorner) => keyOf({ contour, first: segment, count: 0 });

/** Whether a node is a corner, and no kink that the designer did not mean or that the grid forces. */
function isSharp(contour: GridContour, index: number, grid: number): boolean {
  const [before, after] = [arrivingAt(contour, index, isPoint), contour.segments[index]];
  if (isPoint(before) || isPoint(after)) return false;
  const { size, rounding } = kinkBetween(before, after);
  const forced = before.length + after.length > 8 && rounding <= grid;
  const marked = contour.smooth?.[index] === true;
  return size > Math.max((Number(forced) + Number(marked)) * WIDEST_FORCED_KINK, NEARLY_STRAIGHT);
}

function spanOf(segment: Bezier): number {
  const points = controls(segment);
  return points.slice(1).reduce((sum, point, i) => sum + distance(point, points[i]), 0);
}

/** About how far the transitions of a corner would rise, if it has half of its shorter segment. */
function likelyRise(
  contour: GridContour,
  { segment, turn }: SharpCorner,
  radius: number,
  smoothing: number,
): number {
  const { spiral, tightest, reach } = proportionsOf(Math.abs(Math.tan(turn / 2)), smoothing);
  const legs = [arrivingAt(contour, segment, isPoint), contour.segments[segment]];
  const room = Math.min(...legs.map(spanOf)) / 2;
  return riseOf({ spiral, inward: { x: 0, y: tightest * Math.min(radius, room / reach) } });
}

function filletMasters(
  masters: GlyphMasters,
  options: ReturnType<typeof copyFilletOptions>,
  settings: GridSettings,
): GlyphEdit {
  const { radius, innerRadius = radius, smoothing } = options;
  const { grid, fit } = settings;
  const pieces = piecesFor(masters, settings);
  // The operation may run several times, but the caller's function is asked once for a corner.
  const radii = masters.map(() => new Map<string, number>());
  const unshared = new Map<string, Obstacle>();
  const ask = (master: number, corner: SharpCorner, wanted: CornerRadius) => {
    const { contour, segment, turn } = corner;
    const [known, key] = [radii[master], keyAt(corner)];
    if (known.has(key)) return known.get(key) as number;
    if (!isSharp(masters[master][contour], segment, grid)) return 0;
    const index = known.size;
    const own = typeof wanted === "number" ? wanted : wanted({ ...corner, index }, turn, index);
    const blunt = masters.findIndex((each) => !isSharp(each[contour], segment, grid));
    if (blunt >= 0 && own > 0) {
      const point = startOf(masters[blunt][contour].segments[segment]);
      unshared.set(key, { master: blunt, contour, point, reason: "it is no corner" });
    }
    known.set(key, unshared.has(key) ? 0 : own);
    return known.get(key) as number;
  };

  const reshaping: Reshaping = {
    run(master, concessions) {
      const limited = (wanted: CornerRadius) => (corner: SharpCorner) =>
        concessions.get(keyAt(corner)) === "none" ? 0 : ask(master, corner, wanted);
      const smoothingOf = (corner: SharpCorner) => {
        const key = keyAt(corner);
        if (smoothing === 0 || concessions.has(key)) return 0;
        if (masters.length === 1 || fit.pieces) return smoothing;
        // Most corners of a hairline master are plainly too small, which saves it a round.
        const own = radii[master].get(key) ?? 0;
        if (likelyRise(masters[master][corner.contour], corner, own, smoothing) >= 0.6 * grid)
          return smoothing;
        concessions.set(key, "plain");
        return 0;
      };
      const outer = limited(radius);
      const inner = innerRadius === radius ? outer : limited(innerRadius);
      return filletContours(
        masters[master],
        { radius: outer, innerRadius: inner, pieces },
        { smoothingOf },
      );
    },
    whyNot: (master, place) =>
      radii[master].get(keyOf(place)) === 0 ? "its radius is 0" : NO_ROOM,
  };
  const edit = new Reshaper(masters, reshaping, settings).edit();
  return { ...edit, left: [...unshared.values(), ...edit.left] };
}

/** @throws RangeError or TypeError for bad options. */
export function filletOnGrid(given: FilletOptions & GridOptions): GridOperation {
  const settingsFor = gridSettings(given);
  const options = copyFilletOptions(given);
  const byClusters = clusterEditor();
  // A function is told where in the whole glyph each corner is.
  const asks = [options.radius, options.innerRadius].some((each) => typeof each === "function");
  return (masters, degree) => {
    const settings = settingsFor(degreeIn(masters[0]) ?? degree);
    const edit = (part: GlyphMasters) => filletMasters(part, options, settings);
    return asks ? edit(masters) : byClusters(masters, settings.fit.degree, edit);
  };
}
