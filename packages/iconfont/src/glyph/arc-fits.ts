/** Fits each arc once. A set of icons has the same few corners and caps all over it. */
import { type Arc, centerArc, type Options, type Point, transformArc } from "@bezarc/core";
import { fitOnGrid } from "@bezarc/core/adapter";
import type { Fit } from "@bezarc/core/internal";

/** Arcs that agree to these steps, of a unit and of a turn, are the same. */
const LENGTH_STEP = 2 ** -12;
const ANGLE_STEP = (2 * Math.PI) / 2 ** 28;
/** On a larger circle, a step of angle would show. */
const MOST_RADIUS = 5000;
const MOST_KEPT = 20_000;

/** What is kept from one icon to the next. Each fit is filed under a hash of its key. */
let kept = { options: "", fits: new Map<number, { key: number[]; fit: Fit }>() };

export class ArcFits {
  readonly #fits: typeof kept.fits;

  constructor(private readonly options: Options) {
    const key = JSON.stringify(options);
    if (kept.options !== key || kept.fits.size > MOST_KEPT)
      kept = { options: key, fits: new Map() };
    this.#fits = kept.fits;
  }

  /**
   * An arc's fit between two grid points, with the first as its origin. It is made from the key
   * alone, so it does not matter which icon came first.
   */
  fit(arc: Arc, from: Point, to: Point): Fit {
    const { radius } = arc;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    if (radius.x !== radius.y || radius.x > MOST_RADIUS) {
      return this.#fitTo(transformArc(arc, [1, 0, 0, 1, -from.x, -from.y]), dx, dy);
    }
    const key = keyOf(arc, from, dx, dy);
    const hash = hashOf(key);
    const known = this.#fits.get(hash);
    if (known && isSame(known.key, key)) return known.fit;
    const fit = this.#fitTo(arcOf(key), dx, dy);
    this.#fits.set(hash, { key, fit });
    return fit;
  }

  #fitTo(arc: Arc, x: number, y: number): Fit {
    return fitOnGrid(arc, 1, this.options, { from: { x: 0, y: 0 }, to: { x, y } });
  }
}

/** Small integers, which V8 does not box. A radius or a sweep never rounds to 0. */
function keyOf(
  { center, radius, start, rotation, sweep }: Arc,
  from: Point,
  dx: number,
  dy: number,
) {
  return [
    Math.round((center.x - from.x) / LENGTH_STEP) | 0,
    Math.round((center.y - from.y) / LENGTH_STEP) | 0,
    Math.round(radius.x / LENGTH_STEP) | 0 || 1,
    Math.round((start + rotation) / ANGLE_STEP) & (2 ** 28 - 1),
    Math.round(sweep / ANGLE_STEP) | 0 || 1,
    dx | 0,
    dy | 0,
  ];
}

const arcOf = (key: number[]): Arc =>
  centerArc({
    center: { x: key[0] * LENGTH_STEP, y: key[1] * LENGTH_STEP },
    radius: key[2] * LENGTH_STEP,
    start: key[3] * ANGLE_STEP,
    sweep: key[4] * ANGLE_STEP,
  });

/** Halved, to stay a small integer. */
const hashOf = (key: number[]) =>
  key.reduce((hash, value) => Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d) >> 1, 0);

const isSame = (a: number[], b: number[]) => a.every((value, i) => value === b[i]);
