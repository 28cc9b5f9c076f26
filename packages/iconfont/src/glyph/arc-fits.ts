/** Fits each arc once. A set of icons has the same few corners and caps all over it. */
import { type Arc, centerArc, type Options, type Point } from "@bezarc/core";
import { fitOnGrid, type GridFit, snap } from "@bezarc/core/adapter";

/** Arcs that agree to these steps, of a unit and of a turn, are the same. */
const LENGTH_STEP = 2 ** -12;
const ANGLE_STEP = (2 * Math.PI) / 2 ** 28;
/** On a larger circle, a step of angle would show. */
const MOST_RADIUS = 5000;
const MOST_KEPT = 50_000;

/** What is kept from one icon to the next. */
let kept = { options: "", fits: new Map<string, GridFit>() };

export class ArcFits {
  readonly #fits: Map<string, GridFit>;

  constructor(private readonly options: Options) {
    const key = JSON.stringify(options);
    if (kept.options !== key || kept.fits.size > MOST_KEPT)
      kept = { options: key, fits: new Map() };
    this.#fits = kept.fits;
  }

  /** The fit is made from the key alone, so it does not matter which icon came first. */
  fit(arc: Arc, from: Point, to: Point): GridFit {
    const { center, radius } = arc;
    if (radius.x !== radius.y || radius.x > MOST_RADIUS)
      return fitOnGrid(arc, 1, this.options, { from, to });
    const x = snap(from.x, 1);
    const y = snap(from.y, 1);
    const dx = snap(to.x, 1) - x;
    const dy = snap(to.y, 1) - y;
    const cx = Math.round((center.x - x) / LENGTH_STEP);
    const cy = Math.round((center.y - y) / LENGTH_STEP);
    const r = Math.round(radius.x / LENGTH_STEP) || 1;
    const start = Math.round((arc.start + arc.rotation) / ANGLE_STEP) & (2 ** 28 - 1);
    const sweep = Math.round(arc.sweep / ANGLE_STEP) || 1;
    const key = `${dx} ${dy} ${cx} ${cy} ${r} ${start} ${sweep}`;
    let fit = this.#fits.get(key);
    if (!fit) {
      const moved = centerArc({
        center: { x: cx * LENGTH_STEP, y: cy * LENGTH_STEP },
        radius: r * LENGTH_STEP,
        start: start * ANGLE_STEP,
        sweep: sweep * ANGLE_STEP,
      });
      fit = fitOnGrid(moved, 1, this.options, { from: { x: 0, y: 0 }, to: { x: dx, y: dy } });
      this.#fits.set(key, fit);
    }
    const curves = fit.curves.map((curve) => curve.map((value, i) => value + (i % 2 ? y : x)));
    return { curves, curvatureError: fit.curvatureError, distanceError: fit.distanceError };
  }
}
