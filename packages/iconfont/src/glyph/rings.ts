/** Fits traced outlines on the grid, and lists their points as fonts store them. */
import type { Errors, Options, Point } from "@bezarc/core";
import { type Bezier, cubicToQuadratics, isBezier, raised, snap } from "@bezarc/core/adapter";
import type { Traced } from "../merge/trace.js";
import { ArcFits } from "./arc-fits.js";

export class Rings implements Errors {
  /** The worst of any arc so far, after rounding. */
  curvatureError = 0;
  distanceError = 0;
  /** The lines and curves so far. */
  count = 0;
  readonly #arcs: ArcFits;

  /** @param tolerance For turning cubics into quadratics. */
  constructor(
    private readonly options: Options,
    private readonly tolerance: number,
  ) {
    this.#arcs = new ArcFits(options);
  }

  /** A closed ring of x, y, and 1 for a point on the curve or 0 for a control point. */
  ringOf(outline: Traced[]): number[] {
    const ring: number[] = [];
    for (let i = 0; i < outline.length; i++) {
      const { from, curve } = outline[i];
      const to = outline[(i + 1) % outline.length].from;
      for (const fitted of this.#fit(curve, from, to)) {
        if (isPoint(fitted)) continue;
        this.count++;
        const last = fitted.length - 2;
        for (let at = 0; at < last; at += 2)
          ring.push(fitted[at], fitted[at + 1], at === 0 ? 1 : 0);
      }
    }
    return this.options.degree === 2 ? withoutImplied(ring) : ring;
  }

  #fit(curve: Traced["curve"], from: Point, to: Point): Bezier[] {
    if (!curve) return [onGrid([from.x, from.y, to.x, to.y])];
    if (!isBezier(curve)) {
      const fit = this.#arcs.fit(curve, from, to);
      this.curvatureError = Math.max(this.curvatureError, fit.curvatureError);
      this.distanceError = Math.max(this.distanceError, fit.distanceError);
      return fit.curves;
    }
    const moved = withEnds(curve, from, to);
    if (this.options.degree === 3) return [onGrid(moved.length === 6 ? raised(moved) : moved)];
    // Rounding takes the other half of the tolerance.
    return moved.length === 6 ? [onGrid(moved)] : cubicToQuadratics(moved, this.tolerance / 2, 1);
  }
}

const onGrid = (curve: Bezier) => curve.map((value) => snap(value, 1));

function isPoint(curve: Bezier): boolean {
  for (let i = 2; i < curve.length; i++) if (curve[i] !== curve[i % 2]) return false;
  return true;
}

/** A cubic's handles move with its ends, which keeps its tangents. */
function withEnds(curve: Bezier, from: Point, to: Point): Bezier {
  if (curve.length === 6) return [from.x, from.y, curve[2], curve[3], to.x, to.y];
  const [x0, y0, x1, y1, x2, y2, x3, y3] = curve;
  return [
    from.x,
    from.y,
    from.x + (x1 - x0),
    from.y + (y1 - y0),
    to.x + (x2 - x3),
    to.y + (y2 - y3),
    to.x,
    to.y,
  ];
}

/** TrueType implies a point that is halfway between two control points. The first one stays. */
function withoutImplied(ring: number[]): number[] {
  const kept = ring.slice(0, 3);
  for (let at = 3; at < ring.length; at += 3) {
    const before = at - 3;
    const after = (at + 3) % ring.length;
    const isImplied =
      ring[at + 2] === 1 &&
      ring[before + 2] + ring[after + 2] === 0 &&
      ring[before] + ring[after] === 2 * ring[at] &&
      ring[before + 1] + ring[after + 1] === 2 * ring[at + 1];
    if (!isImplied) kept.push(ring[at], ring[at + 1], ring[at + 2]);
  }
  return kept;
}
