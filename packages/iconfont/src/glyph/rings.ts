/** Fits traced outlines on the grid, and lists their points as fonts store them. */
import type { Errors, Options, Point } from "@bezarc/core";
import { type Bezier, cubicToQuadratics, isBezier, raised, snap } from "@bezarc/core/adapter";
import { isPoint, movedTo, type Strand } from "@bezarc/core/internal";
import { ArcFits } from "./arc-fits.js";

const ORIGIN = { x: 0, y: 0 };

/** A whole number that V8 keeps as one, and not boxed as a double. */
const whole = (value: number) => snap(value, 1) | 0;

export class Rings implements Errors {
  /** The worst of any arc so far, after rounding. */
  curvatureError = 0;
  distanceError = 0;
  /** The lines and curves so far. */
  count = 0;
  readonly #arcs: ArcFits;
  #ring: number[] = [];

  /** @param tolerance For turning cubics into quadratics. */
  constructor(
    private readonly options: Options,
    private readonly tolerance: number,
  ) {
    this.#arcs = new ArcFits(options);
  }

  /** A closed ring of x, y, and 1 for a point on the curve or 0 for a control point. */
  ringOf(outline: Strand[]): number[] {
    this.#ring = [];
    for (let i = 0; i < outline.length; i++) {
      const { from, curve } = outline[i];
      const to = outline[(i + 1) % outline.length].from;
      const start = { x: whole(from.x), y: whole(from.y) };
      const end = { x: whole(to.x), y: whole(to.y) };
      if (!curve) this.#add([start.x, start.y, end.x, end.y], ORIGIN);
      else if (isBezier(curve)) this.#addBezier(movedTo(curve, from, to) as Bezier);
      else {
        const { curves, curvatureError, distanceError } = this.#arcs.fit(curve, start, end);
        this.curvatureError = Math.max(this.curvatureError, curvatureError);
        this.distanceError = Math.max(this.distanceError, distanceError);
        for (let j = 0; j < curves.length; j++) this.#add(curves[j], start);
      }
    }
    return this.#ring;
  }

  #addBezier(curve: Bezier): void {
    const isCubic = curve.length === 8;
    if (this.options.degree === 2 && isCubic) {
      // Rounding takes the other half of the tolerance.
      for (const each of cubicToQuadratics(curve, this.tolerance / 2, 1)) this.#add(each, ORIGIN);
    } else {
      this.#add((this.options.degree === 2 || isCubic ? curve : raised(curve)).map(whole), ORIGIN);
    }
  }

  /** Adds all but the last point of a line or curve that is on the grid. */
  #add(curve: Bezier, { x, y }: Point): void {
    const ring = this.#ring;
    const end = ring.length;
    // TrueType implies a point that is halfway between two control points, even on a half step.
    const isImplied =
      curve.length === 6 &&
      end > 0 &&
      ring[end - 1] === 0 &&
      ring[end - 3] - x + curve[2] === 2 * curve[0] &&
      ring[end - 2] - y + curve[3] === 2 * curve[1];
    if (isPoint(curve)) return;
    this.count++;
    if (!isImplied) ring.push(whole(x + curve[0]), whole(y + curve[1]), 1);
    for (let at = 2; at < curve.length - 2; at += 2) {
      ring.push((x + curve[at]) | 0, (y + curve[at + 1]) | 0, 0);
    }
  }
}
