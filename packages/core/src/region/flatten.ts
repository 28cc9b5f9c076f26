/** From curves to edges. */
import type { Point } from "../base/types.js";
import { endOf, flattenSegment, isLine, type Segment, startOf } from "../outline/segment.js";
import { Budget } from "./budget.js";
import { type Edge, type EdgeSource, edgeTo, type Plotter, WHOLE } from "./edges.js";
import type { Lattice } from "./lattice.js";

/** In grains. It bounds how far off a crossing is placed, and nothing else. */
const FLATNESS = 0.8;
/** In steps of the lattice. From further off, doubles could not tell where an edge enters the window. */
const FURTHEST = 1e12;

/** The edges of closed contours, end to end. A shape is known by its index. */
export function edgesOf(shapes: Segment[][][], lattice: Lattice): Edge[] {
  const flattener = new Flattener(lattice);
  let contour = 0;
  for (let shape = 0; shape < shapes.length; shape++) {
    for (const segments of shapes[shape]) flattener.addContour(segments, shape, contour++);
  }
  return flattener.edges;
}

class Flattener implements Plotter {
  readonly edges: Edge[] = [];
  x = 0;
  y = 0;
  readonly #points: Budget;

  constructor(private readonly lattice: Lattice) {
    this.#points = new Budget("points", lattice.leeway);
  }

  /** Each edge starts where the last ended, so the contour is closed whatever rounding does. */
  addContour(segments: Segment[], shape: number, contour: number): void {
    const first = this.edges.length;
    const start = startOf(segments[0]);
    this.x = this.#wholeX(start);
    this.y = this.#wholeY(start);
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index];
      this.#addSegment({ segment, straight: isLine(segment), shape, contour, index });
    }
    if (this.edges.length === first) return;
    const last = this.edges[this.edges.length - 1].source;
    this.#addEdge(start, { ...last, straight: true }, WHOLE, WHOLE);
    this.edges[first].atNode = true;
  }

  #addSegment(source: EdgeSource): void {
    const { segment } = source;
    const points = source.straight
      ? [startOf(segment), endOf(segment)]
      : flattenSegment(segment, FLATNESS * this.lattice.grain);
    this.#points.spend(points.length - 1);
    const step = WHOLE / (points.length - 1);
    for (let i = 1; i < points.length; i++) {
      if (this.#isNear(points[i - 1]) && this.#isNear(points[i])) {
        this.#addEdge(points[i], source, Math.round((i - 1) * step) | 0, Math.round(i * step) | 0);
      } else this.#addFarEdge(points[i - 1], points[i], source);
    }
  }

  /** Pressing an edge flat against the window changes no winding number inside it. */
  #addFarEdge(from: Point, to: Point, source: EdgeSource): void {
    const { window, scale } = this.lattice;
    if (!(Math.max(...[from.x, from.y, to.x, to.y].map(Math.abs)) * scale < FURTHEST)) {
      const limit = (FURTHEST / scale).toExponential(0).replace("+", "");
      throw new RangeError(`A shape reaches beyond the limit of ${limit} units`);
    }
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const passes = [window.left, window.right]
      .map((x) => (x - from.x) / dx)
      .concat([window.bottom, window.top].map((y) => (y - from.y) / dy));
    for (const t of [...passes.filter((t) => t > 0 && t < 1).sort((a, b) => a - b), 1]) {
      const point = { x: from.x + t * dx, y: from.y + t * dy };
      this.#addEdge(point, { ...source, straight: true }, 0, WHOLE);
    }
  }

  #addEdge(to: Point, source: EdgeSource, t0: number, t1: number): void {
    edgeTo(this, this.#wholeX(to), this.#wholeY(to), source, t0, t1);
  }

  #isNear({ x, y }: Point): boolean {
    const { left, right, bottom, top } = this.lattice.window;
    return x >= left && x <= right && y >= bottom && y <= top;
  }

  #wholeX({ x }: Point): number {
    const { window, origin, scale } = this.lattice;
    return Math.round((Math.min(Math.max(x, window.left), window.right) - origin.x) * scale) | 0;
  }

  #wholeY({ y }: Point): number {
    const { window, origin, scale } = this.lattice;
    return Math.round((Math.min(Math.max(y, window.bottom), window.top) - origin.y) * scale) | 0;
  }
}
