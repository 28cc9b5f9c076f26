/** Flattens segments to polygons, and later tells which segment an edge of a result came from. */
import type { Point } from "@bezarc/core";
import { flattenSegment, type Segment } from "@bezarc/core/adapter";
import { ASCENDER, DESCENDER } from "../metrics.js";
import { type Polygon, SCALE } from "./polygons.js";

/** A stretch of a curved segment, between two of its parameters. */
export interface Stretch {
  segment: Segment;
  t0: number;
  t1: number;
}

interface Edge extends Stretch {
  a: Point;
  b: Point;
}

/** In font units. It bounds how far off a crossing is placed, and nothing else. */
const FLATNESS = 0.15;
/** Each boolean operation may round a crossing by one polygon unit. */
const ON_EDGE = 8;
const CELL = 32 * SCALE;
const MOST_VERTICES = 500_000;
const MOST_COORDINATE = 1e9;

export class Sources {
  /** The edges of curved segments, by the cells of the glyph's box that they may touch. */
  readonly #cells = new Map<number, Edge[]>();
  readonly #columns: number;
  #vertices = 0;

  constructor(advance: number) {
    this.#columns = cellOf(advance * SCALE);
  }

  flatten(contour: Segment[]): Polygon {
    return contour.flatMap((segment) => {
      const points = flattenSegment(segment, FLATNESS).map(scaled);
      this.#vertices += points.length;
      if (this.#vertices > MOST_VERTICES)
        throw new RangeError("The outlines flatten beyond the limit of 500,000 points");
      const steps = points.length - 1;
      const straight = Array.isArray(segment) && segment.length === 4;
      for (let i = 0; i < steps && !straight; i++) {
        this.#index({
          segment,
          a: points[i],
          b: points[i + 1],
          t0: i / steps,
          t1: (i + 1) / steps,
        });
      }
      return points.slice(1);
    });
  }

  /** Undefined for an edge of a line. Where curves coincide, `preferred` wins. */
  find(from: Point, to: Point, preferred: Segment | undefined): Stretch | undefined {
    let found: Stretch | undefined;
    for (const edge of this.#cells.get(keyOf(cellOf(from.x), cellOf(from.y))) ?? []) {
      const t0 = parameterOn(edge, from);
      const t1 = t0 === undefined ? undefined : parameterOn(edge, to);
      if (t0 === undefined || t1 === undefined || t0 === t1) continue;
      if (!found || edge.segment === preferred) found = { segment: edge.segment, t0, t1 };
    }
    return found;
  }

  #index(edge: Edge): void {
    const { a, b } = edge;
    const left = Math.max(cellOf(Math.min(a.x, b.x) - ON_EDGE), 0);
    const right = Math.min(cellOf(Math.max(a.x, b.x) + ON_EDGE), this.#columns);
    const bottom = Math.max(cellOf(Math.min(a.y, b.y) - ON_EDGE), cellOf(DESCENDER * SCALE));
    const top = Math.min(cellOf(Math.max(a.y, b.y) + ON_EDGE), cellOf(ASCENDER * SCALE));
    for (let column = left; column <= right; column++) {
      for (let row = bottom; row <= top; row++) {
        const key = keyOf(column, row);
        if (!this.#cells.get(key)?.push(edge)) this.#cells.set(key, [edge]);
      }
    }
  }
}

const cellOf = (coordinate: number) => Math.floor(coordinate / CELL);
const keyOf = (column: number, row: number) => column * 64 + row;

function scaled({ x, y }: Point): Point {
  if (!(Math.abs(x) + Math.abs(y) < MOST_COORDINATE)) {
    throw new RangeError("A shape reaches beyond the limit of 1e9 font units");
  }
  return { x: Math.round(x * SCALE), y: Math.round(y * SCALE) };
}

function parameterOn({ a, b, t0, t1 }: Edge, { x, y }: Point): number | undefined {
  if (x === a.x && y === a.y) return t0;
  if (x === b.x && y === b.y) return t1;
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const share = Math.min(Math.max(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy), 0), 1);
  const off = (a.x + share * dx - x) ** 2 + (a.y + share * dy - y) ** 2;
  return off <= ON_EDGE ** 2 ? t0 + share * (t1 - t0) : undefined;
}
