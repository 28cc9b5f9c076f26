/** The circular arcs of a glyph's contour. The margins here are empirical. */
import { angleOf, type Frame } from "../../arc/frame.js";
import { type Bezier, degreeOf, motionOf } from "../../base/bezier.js";
import { errorAlong } from "../../measure/cubic.js";
import { bendAt } from "../../measure/joints.js";
import type { Contour } from "../../outline/contour.js";
import { arcOfRun } from "../../recognize/circle-fit.js";
import { areArc, heightOf, longestRun, type Margins } from "../../recognize/recognize.js";
import { type DrawnCurve, spansOf } from "./spans.js";

/** Segments that lie on one circle. */
export interface ContourArc {
  arc: Frame;
  /** Their indices, in order. They may pass a closed contour's start. */
  indices: number[];
}

/** Rounding leaves a quarter circle of radius 10 or more within 26%. */
const MOST_ERROR = 0.3;
/** How far the curvature can vary within that error. */
const WIDEST_RATIO = (1 + MOST_ERROR) / (1 - MOST_ERROR);

/** In steps of the grid. Below this height, rounding hides what kind of curve it was. */
const LEAST_HEIGHT = 2;

/** Rounding hardly ever does more than this share of its worst. */
const USUAL_ROUNDING = 0.7;

/** A quick test that most curves fail. */
function bendsEvenly(curve: Bezier): boolean {
  if (degreeOf(curve) === 1) return false;
  const motion = motionOf(curve);
  const middle = motion(0.5).curvature;
  const [start, end] = [motion(0).curvature / middle, motion(1).curvature / middle];
  const least = Math.min(start, 1, end);
  return least > 0 && Math.max(start, 1, end) <= WIDEST_RATIO * least;
}

/**
 * `findArcs` takes any curve within a step of a circle, which most short curves in a font are. Here
 * its curvature must be a circle's too, but for a tenth and for what rounding can have done.
 */
function isRound(curve: Bezier, arc: Frame, { roundness, grid }: Margins): boolean {
  const error = errorAlong("curvatureError", curve, arc);
  if (degreeOf(curve) === 2) return error <= MOST_ERROR;
  // Every short curve is close to some circle, so the margins shrink with the arc.
  const span = Math.min(1, angleOf(arc) / (Math.PI / 2));
  const drawn = Math.max(0.1, 25 * roundness) * span ** 2;
  const rounding = grid * arc.rx * Math.max(bendAt(curve, 0).perStep, bendAt(curve, 1).perStep);
  return error <= Math.min(drawn + USUAL_ROUNDING * rounding, MOST_ERROR * Math.max(span, 0.5));
}

/** The arc that spans form together, if they do. */
export function arcOfSpans(
  spans: Omit<DrawnCurve, "first">[],
  margins: Margins,
): Frame | undefined {
  const degree = degreeOf(spans[0].segments[0]);
  if (spans.some(({ segments }) => degreeOf(segments[0]) !== degree)) return undefined;
  const shape = spans.flatMap((span) => span.shape);
  // One quadratic has no freedom left to show that it was an arc.
  if (shape.length === 1 && degreeOf(shape[0]) === 2) return undefined;
  const arc = arcOfRun(shape);
  if (!arc || heightOf(arc) <= LEAST_HEIGHT * margins.grid) return undefined;
  const round = shape.every((curve) => isRound(curve, arc, margins));
  return round && areArc(shape, arc, margins) ? arc : undefined;
}

/** A contour's arcs. Neighbours on one circle form one, wherever a closed contour starts. */
export function arcsOf(
  contour: Contour<Bezier>,
  margins: Margins,
  spans = spansOf(contour, margins.grid),
): ContourArc[] {
  const even = spans.map(({ shape }) => shape.every(bendsEvenly));
  const at = (i: number) => i % spans.length;
  const arcAt = (first: number, count: number) => {
    const run: DrawnCurve[] = [];
    for (let i = first; i < first + count; i++) {
      if (!even[at(i)]) return undefined;
      run.push(spans[at(i)]);
    }
    return arcOfSpans(run, margins);
  };

  // A ring is cut open where no arc passes.
  let origin = contour.closed ? even.indexOf(false) : 0;
  if (origin < 0 && spans.length > 1 && !arcAt(0, spans.length)) {
    origin = spans.findIndex((_, i) => !arcAt(i + spans.length - 1, 2));
  }
  origin = Math.max(origin, 0);

  const arcs: ContourArc[] = [];
  for (let first = origin, end = origin + spans.length; first < end; ) {
    const run = longestRun(end - first, (count) => arcAt(first, count));
    if (run) {
      const indices: number[] = [];
      for (let i = first; i < first + run.count; i++) {
        const span = spans[at(i)];
        for (const j of span.segments.keys())
          indices.push((span.first + j) % contour.segments.length);
      }
      arcs.push({ arc: run.arc, indices });
    }
    first += run?.count ?? 1;
  }
  return arcs;
}
