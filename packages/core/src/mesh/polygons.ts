/** Closed polygons: their sides in the spatial index, where those cross, and which hold which. */
import type { Pair, Point } from "../base/types.js";
import { samePoint, twiceArea } from "../base/vector.js";
import { boxOf } from "../outline/box.js";
import { type Index, indexOf, itemsNear, type Stick } from "../region/tree.js";

/** The side of a polygon that leaves one of its points. */
interface Chord<P extends Point> extends Stick {
  loop: number;
  index: number;
  from: P;
  to: P;
}

/** The point as a mesh will hold it. What is checked after this stays true. */
export const single = ({ x, y }: Point): Point => ({ x: Math.fround(x), y: Math.fround(y) });

export const placeOf = ({ x, y }: Point): string => `(${+x.toPrecision(6)}, ${+y.toPrecision(6)})`;

/** Positive if it turns from +x toward +y. */
export function areaOf(polygon: Point[]): number {
  let twice = 0;
  for (let i = 2; i < polygon.length; i++)
    twice += twiceArea(polygon[0], polygon[i - 1], polygon[i]);
  return twice / 2;
}

/** The sides that have a length. */
export class Chords<P extends Point> {
  readonly all: Chord<P>[] = [];
  readonly #index: Index<Chord<P>> | undefined;

  constructor(loops: P[][]) {
    for (const [loop, points] of loops.entries()) {
      for (let index = 0; index < points.length; index++) {
        const from = points[index];
        const to = points[(index + 1) % points.length];
        if (samePoint(from, to)) continue;
        const { x: x0, y: y0 } = from;
        this.all.push({ x0, y0, x1: to.x, y1: to.y, pad: 0, fresh: false, loop, index, from, to });
      }
    }
    this.#index = this.all.length > 0 ? indexOf(this.all, ({ loop }) => loop) : undefined;
  }

  /** Those that may come within a distance of the line between two points. */
  near(from: Point, to: Point, within: number): Chord<P>[] {
    if (!this.#index) return [];
    return itemsNear(this.#index, {
      left: Math.min(from.x, to.x) - within,
      right: Math.max(from.x, to.x) + within,
      bottom: Math.min(from.y, to.y) - within,
      top: Math.max(from.y, to.y) + within,
      strip: undefined,
    });
  }

  /** Each pair that crosses or touches, once, other than neighbours at their joint. */
  crossings(): Pair<Chord<P>>[] {
    const pairs: Pair<Chord<P>>[] = [];
    for (const [i, a] of this.all.entries()) {
      const next = this.all[i + 1];
      for (const b of this.near(a.from, a.to, 0)) {
        if (b.loop < a.loop || (b.loop === a.loop && b.index <= a.index)) continue;
        if (b.loop === a.loop && (b === next || this.#closes(i, b))) continue;
        if (meet(a, b)) pairs.push([a, b]);
      }
    }
    return pairs;
  }

  /** Whether a chord ends the loop that the one at an index starts. */
  #closes(first: number, { loop, to }: Chord<P>): boolean {
    return this.all[first - 1]?.loop !== loop && samePoint(to, this.all[first].from);
  }
}

/** For chords whose boxes meet. */
const meet = (a: Chord<Point>, b: Chord<Point>): boolean =>
  twiceArea(a.from, a.to, b.from) * twiceArea(a.from, a.to, b.to) <= 0 &&
  twiceArea(b.from, b.to, a.from) * twiceArea(b.from, b.to, a.to) <= 0;

/**
 * Each outline, followed by the holes in it. A hole that is in no ink is left out.
 * @param loops They do not cross, and have the ink on their left.
 */
export function piecesIn<P extends Point>(loops: P[][], chords?: Chords<P>): P[][][] {
  const pieces = loops.map((loop) => (areaOf(loop) > 0 ? [loop] : undefined));
  const outlines = pieces.filter((piece) => piece !== undefined);
  if (outlines.length === loops.length) return outlines;
  chords ??= new Chords(loops);
  const holes = loops.flatMap((loop, i) =>
    pieces[i] ? [] : { i, start: loop.reduce((a, b) => (b.x < a.x ? b : a)) },
  );
  const { left, bottom, top } = boxOf(loops.flat());
  // West of a hole lies its outline, or an earlier hole in the same.
  for (const { i, start } of holes.sort((a, b) => a.start.x - b.start.x)) {
    // This is level with no point.
    const y = start.y + 1e-10 * (top - bottom);
    let nearest = -Infinity;
    for (const { x0, y0, x1, y1, loop } of chords.near({ x: left, y }, { x: start.x, y }, 0)) {
      const x = x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
      if (loop === i || !(x <= start.x && x > nearest)) continue;
      nearest = x;
      pieces[i] = y1 < y0 ? pieces[loop] : undefined;
    }
    pieces[i]?.push(loops[i]);
  }
  return outlines;
}
