/** Rounding and smoothing the corners of a glyph, on the font's grid and in all its masters at once. */
import { type Bezier, motionOf } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";
import {
  type CornerRadius,
  copyFilletOptions,
  type FilletOptions,
  filletContours,
  type SharpCorner,
} from "../corner/fillet.js";
import { NEARLY_STRAIGHT } from "../corner/legs.js";
import {
  type ArcSite,
  copySmoothOptions,
  type SmoothOptions,
  smoothContours,
} from "../corner/smooth.js";
import { startOf } from "../outline/segment.js";
import { isPoint, kinkBetween } from "./joints.js";
import type { GlyphMasters, GridContour, GridOperation, Obstacle } from "./links.js";
import { keyOf, Reshaper, type Reshaping } from "./reshape.js";
import { type GridOptions, type GridSettings, gridSettings } from "./settings.js";
import { isEased, WIDEST_FORCED_KINK } from "./showing.js";

const NO_ROOM = "there is no room for it";

/** The degree of a glyph's curves: 3 if it has any cubic. */
export function degreeIn(contours: GridContour[]): 2 | 3 | undefined {
  const has = (length: number) =>
    contours.some(({ segments }) => segments.some((each) => each.length === length));
  return has(8) ? 3 : has(6) ? 2 : undefined;
}

/** With `pieces`, core keeps each corner to the two segments beside it, as masters need. */
const piecesFor = (masters: GlyphMasters, { fit }: GridSettings) =>
  masters.length > 1 || fit.pieces ? 1 : undefined;

/** The segment before a node, past any that are only points. */
function arrivingAt({ segments }: GridContour, index: number, skips = isPoint): Bezier {
  let back = index - 1;
  while (back > index - segments.length && skips(segments.at(back) as Bezier)) back--;
  return segments.at(back) as Bezier;
}

/** Whether a node is a corner, and no kink that the designer did not mean or that the grid forces. */
function isSharp(contour: GridContour, index: number, grid: number): boolean {
  const [before, after] = [arrivingAt(contour, index), contour.segments[index]];
  if (isPoint(before) || isPoint(after)) return false;
  const { size, rounding } = kinkBetween(before, after);
  const forced = before.length + after.length > 8 && rounding <= grid;
  const marked = contour.smooth?.[index] === true;
  const widest = (Number(forced) + Number(marked)) * WIDEST_FORCED_KINK;
  return size > Math.max(widest, NEARLY_STRAIGHT);
}

/** @throws RangeError or TypeError for bad options. */
export function filletOnGrid(options: FilletOptions & GridOptions): GridOperation {
  const settingsFor = gridSettings(options);
  const { radius, innerRadius = radius, smoothing } = copyFilletOptions(options);
  const keyAt = ({ contour, segment }: SharpCorner) => keyOf({ contour, first: segment, count: 0 });
  return (masters, degree) => {
    const settings = settingsFor(degreeIn(masters[0]) ?? degree);
    const pieces = piecesFor(masters, settings);
    // The operation may run several times, but the caller's function is asked once for a corner.
    const radii = masters.map(() => new Map<string, number>());
    const unshared = new Map<string, Obstacle>();
    const ask = (master: number, corner: SharpCorner, wanted: CornerRadius) => {
      const { contour, segment, turn } = corner;
      const [known, key] = [radii[master], keyAt(corner)];
      if (known.has(key)) return known.get(key) as number;
      if (!isSharp(masters[master][contour], segment, settings.grid)) return 0;
      const index = known.size;
      const own = typeof wanted === "number" ? wanted : wanted({ ...corner, index }, turn, index);
      const blunt = masters.findIndex((each) => !isSharp(each[contour], segment, settings.grid));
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
        const outer = limited(radius);
        return filletContours(
          masters[master],
          {
            radius: outer,
            innerRadius: innerRadius === radius ? outer : limited(innerRadius),
            pieces,
          },
          { smoothingOf: (corner) => (concessions.has(keyAt(corner)) ? 0 : smoothing) },
        );
      },
      whyNot: (master, place) =>
        radii[master].get(keyOf(place)) === 0 ? "its radius is 0" : NO_ROOM,
    };
    const edit = new Reshaper(masters, reshaping, settings).edit();
    return { ...edit, left: [...unshared.values(), ...edit.left] };
  };
}

/** Whether a curve meets a line smoothly and with a jump. That is quicker to tell than an arc. */
function hasAbruptBend(contour: GridContour): boolean {
  return contour.segments.some((after, i) => {
    const before = arrivingAt(contour, i, (each) => each.length === 4 && isPoint(each));
    if (isPoint(before) || isPoint(after) || kinkBetween(before, after).size > WIDEST_FORCED_KINK)
      return false;
    const middles = [before, after].map((curve) => Math.abs(motionOf(curve)(0.5).curvature));
    const ends = [curvatureAtEnd(before, 1), curvatureAtEnd(after, 0)].map(Math.abs);
    return [0, 1].some((side) => middles[1 - side] < 1e-9 && ends[side] > middles[side] / 4);
  });
}

/** @throws RangeError or TypeError for bad options. */
export function smoothOnGrid(options: SmoothOptions & GridOptions): GridOperation {
  const settingsFor = gridSettings(options);
  const { smoothing, roundness } = copySmoothOptions(options);
  return (masters, degree) => {
    const settings = settingsFor(degreeIn(masters[0]) ?? degree);
    const recognition = {
      smoothing,
      roundness,
      grid: settings.grid,
      pieces: piecesFor(masters, settings),
    };
    const arcs = masters.map(() => new Set<string>());
    const reshaping: Reshaping = {
      run(master, concessions) {
        if (!masters[master].some(hasAbruptBend)) return masters[master];
        const smoothingOf = (site: ArcSite) => {
          // On a coarse grid, a corner that is smooth already can pass for an arc.
          const { segments } = masters[master][site.contour];
          const curves = Array.from(
            { length: site.count },
            (_, i) => segments[(site.first + i) % segments.length],
          );
          if (([0, 1] as const).some((end) => site.lines[end] && isEased(curves, end))) return 0;
          arcs[master].add(keyOf(site));
          return concessions.has(keyOf(site)) ? 0 : smoothing;
        };
        return smoothContours(masters[master], recognition, { smoothingOf });
      },
      whyNot: (master, place) =>
        arcs[master].has(keyOf(place)) ? NO_ROOM : "it is no arc beside a line",
    };
    return new Reshaper(masters, reshaping, settings).edit();
  };
}
