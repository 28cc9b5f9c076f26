import { Budget } from "./budget.js";
import { type Edge, sideOf } from "./edges.js";
import { holdsPoint } from "./strip.js";
import type { Index, Tree } from "./tree.js";

/** How the shapes wind around a patch. */
export interface Windings {
  /** The indices of all that do, and of some others. */
  shapes: number[];
  /** How often, by a shape's index. */
  turns: number[];
}

/** Whether a point just west of an edge, or just above a level one, is on its left. */
export const rises = ({ x0, y0, x1, y1 }: Edge) => y1 > y0 || (y1 === y0 && x1 > x0);

/** Goes west from just above the middle of an edge, and counts the edges that it passes. */
export class Ray implements Windings {
  shapes: number[] = [];
  readonly turns: number[];
  /** The edges through its start. */
  through: Edge[] = [];
  readonly #pairs: Budget;
  readonly #listed: boolean[];
  /** Halves, so that V8 keeps these as doubles. */
  #x = 0.5;
  #y = 0.5;

  constructor(
    private readonly index: Index<Edge>,
    shapes: number,
    leeway: number,
  ) {
    this.#pairs = new Budget("pairs", leeway);
    this.turns = new Array(shapes).fill(0);
    this.#listed = new Array(shapes).fill(false);
  }

  castFrom({ x0, y0, x1, y1 }: Edge): void {
    for (let i = 0; i < this.shapes.length; i++) {
      this.turns[this.shapes[i]] = 0;
      this.#listed[this.shapes[i]] = false;
    }
    this.shapes = [];
    this.through = [];
    this.#x = (x0 + x1) / 2;
    this.#y = (y0 + y1) / 2;
    this.#visit(this.index.tree);
  }

  /** Moves its start to the other side of the edges through it. */
  stepOver(): void {
    for (let i = 0; i < this.through.length; i++) this.#pass(this.through[i]);
  }

  #pass(edge: Edge): void {
    const { shape } = edge.source;
    if (!this.#listed[shape]) this.shapes.push(shape);
    this.#listed[shape] = true;
    this.turns[shape] += rises(edge) ? -1 : 1;
  }

  #visit(tree: Tree): void {
    const x = this.#x;
    const y = this.#y;
    if (tree.left > x || tree.bottom > y || tree.top < y) return;
    // Closed contours wind round nothing that lies outside them.
    if (tree.whole && (tree.right < x || (tree.strip && !holdsPoint(tree.strip, x, y)))) return;
    if (tree.low && tree.high) {
      this.#visit(tree.low);
      this.#visit(tree.high);
      return;
    }
    this.#pairs.spend(tree.count);
    for (let i = tree.start; i < tree.start + tree.count; i++) {
      const edge = this.index.items[i];
      const { x0, y0, x1, y1 } = edge;
      if (y0 <= y !== y1 <= y) {
        const side = sideOf(edge, x, y);
        if (side === 0) this.through.push(edge);
        else if (side < 0 === y1 > y0) this.#pass(edge);
      } else if (y0 === y && y1 === y && x0 < x !== x1 < x) this.through.push(edge);
    }
  }
}
