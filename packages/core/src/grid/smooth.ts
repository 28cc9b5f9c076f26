/** Easing the arcs of a glyph into its lines, on the font's grid and in all its masters at once. */
import { type Bezier, isPoint, motionOf } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";
import {
  type ArcSite,
  copySmoothOptions,
  type SmoothOptions,
  smoothContours,
} from "../corner/ease/smooth.js";
import { kinkBetween } from "../measure/joints.js";
import { clusterEditor } from "./clusters.js";
import { arrivingAt, degreeIn, NO_ROOM, piecesFor } from "./masters.js";
import type { GlyphMasters, GridContour, GridOperation } from "./place/links.js";
import { isEased, WIDEST_FORCED_KINK } from "./place/showing.js";
import { keyOf, Reshaper, type Reshaping } from "./reshape.js";
import { type GridOptions, type GridSettings, gridSettings } from "./settings.js";

const isGap = (segment: Bezier) => segment.length === 4 && isPoint(segment);
const middleBendOf = (curve: Bezier) =>
  curve.length === 4 ? 0 : Math.abs(motionOf(curve)(0.5).curvature);

/** Whether a curve meets a line smoothly and with a jump. That is far quicker to tell than an arc. */
function hasAbruptBend(contour: GridContour): boolean {
  const middles = new Map(contour.segments.map((segment) => [segment, middleBendOf(segment)]));
  const jumps = (line: Bezier, curve: Bezier, end: 0 | 1) =>
    (middles.get(line) as number) < 1e-9 &&
    !isPoint(line) &&
    Math.abs(curvatureAtEnd(curve, end)) > (middles.get(curve) as number) / 4;
  return contour.segments.some((after, i) => {
    const before = arrivingAt(contour, i, isGap);
    const abrupt = jumps(before, after, 0) || jumps(after, before, 1);
    return abrupt && kinkBetween(before, after).size <= WIDEST_FORCED_KINK;
  });
}

/** On a coarse grid, a corner that is smooth already can pass for an arc. */
function isSmoothAlready({ segments }: GridContour, { first, count, lines }: ArcSite): boolean {
  const curves = Array.from({ length: count }, (_, i) => segments[(first + i) % segments.length]);
  return (lines[0] && isEased(curves, 0)) || (lines[1] && isEased(curves, 1));
}

function reshapingOf(
  masters: GlyphMasters,
  options: ReturnType<typeof copySmoothOptions>,
  settings: GridSettings,
): Reshaping {
  const { smoothing, roundness } = options;
  const finding = {
    smoothing,
    roundness,
    grid: settings.grid,
    pieces: piecesFor(masters, settings),
  };
  const arcs = masters.map(() => new Set<string>());
  return {
    run(master, concessions) {
      const contours = masters[master];
      const smoothingOf = (site: ArcSite) => {
        if (isSmoothAlready(contours[site.contour], site)) return 0;
        arcs[master].add(keyOf(site));
        return concessions.has(keyOf(site)) ? 0 : smoothing;
      };
      return contours.some(hasAbruptBend)
        ? smoothContours(contours, finding, { smoothingOf })
        : contours;
    },
    whyNot: (master, place) =>
      arcs[master].has(keyOf(place)) ? NO_ROOM : "it is no arc beside a line",
  };
}

/** @throws RangeError or TypeError for bad options. */
export function smoothOnGrid(given: SmoothOptions & GridOptions): GridOperation {
  const settingsFor = gridSettings(given);
  const options = copySmoothOptions(given);
  const byClusters = clusterEditor();
  return (masters, degree) => {
    const settings = settingsFor(degreeIn(masters[0]) ?? degree);
    return byClusters(masters, settings.fit.degree, (part) =>
      new Reshaper(part, reshapingOf(part, options, settings), settings).edit(),
    );
  };
}
