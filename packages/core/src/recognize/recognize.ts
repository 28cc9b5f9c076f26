/** Telling circular arcs from other curves. The margins here are empirical. */
import type { Arc } from "../arc/arc.js";
import { angleOf, type Frame } from "../arc/frame.js";
import { type Bezier, control, degreeOf, handlesOf, piecesOf } from "../base/bezier.js";
import { checkBeziers, checkLength, checkPositive, invalid } from "../base/check.js";
import type { Beziers, Errors, Point } from "../base/types.js";
import { angleBetween, direction, distance, leftOf, lengthOf, rightOf } from "../base/vector.js";
import { solve } from "../fit/solve.js";
import { errorAlong } from "../measure/cubic.js";
import { errorsOf } from "../measure/measure.js";
import { arcOfRun } from "./circle-fit.js";

/** How nearly circular a curve must be to count as an arc. */
export interface RecognizeOptions {
  /**
   * How far from round the curves may be, beyond what a Bézier cannot avoid. The default of 0.004
   * takes an ellipse for a circle if its radii differ by less than about 0.8%.
   */
  roundness?: number;
  /** The spacing that the coordinates were rounded to, such as 1 in a font. 0 by default. */
  grid?: number;
}

/** A run of curves that is a circular arc, with its errors against that arc. */
export interface FoundArc extends Errors {
  arc: Arc;
  /** The index of the run's first curve. */
  first: number;
  /** The number of curves in the run. */
  count: number;
}

export type Margins = Required<RecognizeOptions>;

export function marginsOf({ roundness = 0.004, grid = 0 }: RecognizeOptions): Margins {
  checkPositive("roundness", roundness);
  checkLength("grid", grid);
  return { roundness, grid };
}

/** The unit tangent of an arc's circle, level with a point near it. */
export function tangentNear(arc: Arc, point: Point): Point {
  const outward = direction(arc.center, point);
  return arc.sweep < 0 ? rightOf(outward) : leftOf(outward);
}

/** On a grid, any tiny curve is close to a circle. A quarter-circle quadratic errs by 0.5. */
const MOST_CURVATURE_ERROR = 0.6;

/** Whether a curve is what some library would draw for its part of the arc's circle. */
function follows(curve: Bezier, arc: Frame, { roundness, grid }: Margins): boolean {
  const quadratic = degreeOf(curve) === 2;
  const ends = [control(curve, 0), control(curve, -1)];
  const chord = distance(ends[0], ends[1]);
  const tangents = ends.map((end) => tangentNear(arc, end));
  const sweep = Math.abs(angleBetween(tangents[0], tangents[1]));
  // A quadratic much wider than a quarter circle is plainly a parabola.
  if (sweep === 0 || (quadratic && sweep > 1.7)) return false;

  // Every short curve is close to some circle, so the margins shrink with the arc.
  const span = Math.min(1, angleOf(arc) / (Math.PI / 2));
  const reach = Math.tan(sweep / (quadratic ? 2 : 4)) * (quadratic ? 1 : 4 / 3) * arc.rx;
  const handlesFit = handlesOf(curve).every((handle, i) => {
    const length = lengthOf(handle);
    // A handle exactly along an axis was most likely meant so, and only the ends were rounded.
    const meant = (handle.x === 0 || handle.y === 0) && sweep > 1;
    const turn = roundness * Math.min(1, 2 * span) + (1.5 * grid) / (meant ? chord : length);
    return (
      length > 0 &&
      Math.abs(angleBetween(handle, tangents[i])) <= turn &&
      Math.abs(length - reach) <= (0.1 + 5 * roundness) * reach + 2 * grid
    );
  });
  if (!handlesFit) return false;

  const allowed = grid + (arc.rx * roundness * span ** 2) / 2;
  const anchorsFit = ends.every((end) => Math.abs(distance(end, arc.center) - arc.rx) <= allowed);
  if (!anchorsFit || errorAlong("curvatureError", curve, arc) > MOST_CURVATURE_ERROR) return false;
  const beyond = errorAlong("distanceError", curve, arc) - allowed;
  // Of the usual cubics, the G2 one strays furthest.
  const usual = quadratic ? ({ degree: 2 } as const) : ({ continuity: 2 } as const);
  return beyond <= 0 || beyond <= solve(sweep, usual).distanceError * arc.rx;
}

/** How far a circular arc, or its first half turn, bulges from its chord. */
export const heightOf = (arc: Frame): number =>
  2 * arc.rx * Math.sin(Math.min(angleOf(arc), Math.PI) / 4) ** 2;

/** Whether curves are the arc that was fitted to them. */
export function areArc(curves: Bezier[], arc: Frame, margins: Margins): boolean {
  // A bulge that rounding alone could have made is a line.
  if (heightOf(arc) <= margins.grid || angleOf(arc) < 1e-4) return false;
  return curves.every((curve) => follows(curve, arc, margins));
}

function arcOf(curves: Bezier[], margins: Margins): Frame | undefined {
  const arc = arcOfRun(curves);
  return arc && areArc(curves, arc, margins) ? arc : undefined;
}

function checkedPieces(curves: Beziers): Bezier[] {
  checkBeziers("curves", curves);
  if (curves.degree > 3) throw invalid("curves.degree", "at most 3", curves.degree);
  return curves.degree === 1 ? [] : piecesOf(curves);
}

/**
 * The circular arc that quadratics or cubics form together, or undefined if they form none.
 * @throws RangeError or TypeError for malformed curves or options.
 */
export function recognizeArc(curves: Beziers, options: RecognizeOptions = {}): Arc | undefined {
  const [pieces, margins] = [checkedPieces(curves), marginsOf(options)];
  return pieces.length > 0 ? arcOf(pieces, margins) : undefined;
}

/**
 * The greatest count of curves, up to `most`, that `arcOfFirst` takes for an arc. Doubling, then
 * halving, keeps this near linear.
 */
export function longestRun(most: number, arcOfFirst: (count: number) => Frame | undefined) {
  let best: { arc: Frame; count: number } | undefined;
  const attempt = (count: number) => {
    const arc = count <= most ? arcOfFirst(count) : undefined;
    if (arc) best = { arc, count };
    return arc !== undefined;
  };
  // One short curve may say too little about its circle, where two or three together do not.
  let good = [1, 2, 3].find(attempt);
  if (good === undefined) return undefined;
  while (attempt(2 * good)) good *= 2;
  for (let bad = Math.min(2 * good, most + 1); bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    if (attempt(middle)) good = middle;
    else bad = middle;
  }
  return best;
}

/**
 * The circular arcs among quadratics or cubics, in order. Neighbours on one circle form one arc.
 * @throws RangeError or TypeError for malformed curves or options.
 */
export function findArcs(curves: Beziers, options: RecognizeOptions = {}): FoundArc[] {
  const [pieces, margins] = [checkedPieces(curves), marginsOf(options)];
  const found: FoundArc[] = [];
  for (let first = 0; first < pieces.length; ) {
    const run = longestRun(pieces.length - first, (count) =>
      arcOf(pieces.slice(first, first + count), margins),
    );
    if (run)
      found.push({ ...run, first, ...errorsOf(pieces.slice(first, first + run.count), run.arc) });
    first += run?.count ?? 1;
  }
  return found;
}
