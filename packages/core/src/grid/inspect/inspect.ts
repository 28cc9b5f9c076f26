/** What an audit finds in one contour. Each finding has a `shift`, by which all kinds compare. */

import type { Arc } from "../../arc/arc.js";
import { type Bezier, control, degreeOf, isPoint } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { distance } from "../../base/vector.js";
import { errorAlong } from "../../measure/cubic.js";
import {
  type Flaw,
  followsAxis,
  jumpBetween,
  kinkBetween,
  WIDEST_KINK,
} from "../../measure/joints.js";
import type { Contour } from "../../outline/contour.js";
import type { Margins } from "../../recognize/recognize.js";
import type { GridContour } from "../masters/glyph.js";
import { fitOnGrid } from "../place/fit.js";
import { arcsOf, type ContourArc } from "../refit/arcs.js";
import { refitContour } from "../refit/refit.js";
import type { RunOptions } from "../refit/refit-run.js";
import { type DrawnCurve, spansOf } from "../refit/spans.js";

/** The spacing of the grid that binds some segments, or 0 for none. */
export type GridOf = (segments: Bezier[]) => number;

/** A flaw that the grid does not force, at a node. */
interface NodeFlaw extends Omit<Flaw, "rounding"> {
  point: Point;
}

interface InspectedArc {
  arc: Arc;
  /** The node at which it starts. */
  point: Point;
  curvatureError: number;
  attainable: number;
  shift: number;
}

/** Smaller flaws are not listed on any grid: a twentieth of a degree, and 1%. */
export const LEAST_KINK = Math.PI / 3600;
const LEAST_JUMP = 0.01;
/** How many steps of the grid the conversion to quadratics can add to the rounding of a cubic. */
const QUADRATIC_NOISE = 2;

function inspectArcs(contour: Contour<Bezier>, arcs: ContourArc[], options: RunOptions) {
  const refits = refitContour(contour, options, arcs);
  const reached = new Map(refits.map(({ indices, after }) => [indices[0], after]));
  return arcs.map(({ arc, indices }): InspectedArc => {
    const curves = indices.map((index) => contour.segments[index]);
    const errors = curves.map((curve) => errorAlong("curvatureError", curve, arc));
    const curvatureError = errors.reduce((a, b) => Math.max(a, b));
    const best =
      degreeOf(curves[0]) === 3 ? reached.get(indices[0]) : fitOnGrid(arc, options.grid, {});
    const attainable = Math.min(curvatureError, best?.curvatureError ?? Infinity);
    // A curve moves by about a third of its height, times the change in its curvature.
    const shift = curves.reduce((most, curve, i) => {
      const height = distance(control(curve, 0), control(curve, -1)) ** 2 / (8 * arc.rx);
      return Math.max(most, ((errors[i] - attainable) * height) / 3);
    }, 0);
    return { arc, point: control(curves[0], 0), curvatureError, attainable, shift };
  });
}

function inspectNodes({ closed, smooth }: GridContour, spans: DrawnCurve[], gridOf: GridOf) {
  const kinks: NodeFlaw[] = [];
  const jumps: NodeFlaw[] = [];
  for (let i = closed ? 0 : 1; i < spans.length; i++) {
    const [last, next] = [spans[(i || spans.length) - 1], spans[i]];
    const [before, after] = [last.segments[last.segments.length - 1], next.segments[0]];
    if (isPoint(before) || isPoint(after)) continue;
    const kink = kinkBetween(before, after);
    const narrow = kink.size <= WIDEST_KINK;
    const curved = degreeOf(before) > 1 || degreeOf(after) > 1;
    // Editors leave the mark on corners between lines, where it has no handle to hold.
    const meant = smooth ? smooth[next.first] && (curved || narrow) : curved && narrow;
    if (!meant && !narrow) continue;

    const [point, grid] = [control(after, 0), gridOf([before, after])];
    const bent =
      kink.size > LEAST_KINK && (kink.rounding > grid + 1e-9 || followsAxis(before, after));
    if (meant && bent) kinks.push({ point, size: kink.size, shift: kink.shift });
    if (!narrow || (bent && !meant)) continue;

    const noise = grid * (degreeOf(before) === 2 || degreeOf(after) === 2 ? QUADRATIC_NOISE : 1);
    const jump = jumpBetween(last.shape[last.shape.length - 1], next.shape[0], noise);
    if (jump && jump.size > LEAST_JUMP && jump.rounding > noise) {
      jumps.push({ point, size: jump.size, shift: jump.shift });
    }
  }
  return { kinks, jumps };
}

/** A contour's arcs, the kinks at its smooth nodes, and the curvature jumps between its curves. */
export function inspectContour(
  contour: GridContour,
  margins: Margins,
  gridOf: GridOf,
): { arcs: InspectedArc[]; kinks: NodeFlaw[]; jumps: NodeFlaw[] } {
  const spans = spansOf(contour, margins.grid);
  const arcs = arcsOf(contour, margins, spans);
  return {
    arcs:
      arcs.length > 0
        ? inspectArcs(contour, arcs, { grid: gridOf(contour.segments), margins })
        : [],
    ...inspectNodes(contour, spans, gridOf),
  };
}
