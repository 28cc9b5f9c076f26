/** Nested boxes around runs of edges. Neighbours in a contour lie close, so nothing is sorted. */
import type { Edge } from "./edges.js";

/** Fewer edges than this are quicker to go through than to divide. */
const LEAF = 6;

/** Bits for the ways that edges fail to head: right, left, up and down. */
const EVERY_WAY = 15;

export class Tree {
  left = 2 ** 29;
  right = -(2 ** 29);
  bottom = 2 ** 29;
  top = -(2 ** 29);
  fresh = false;
  #ways = 0;
  readonly low: Tree | undefined = undefined;
  readonly high: Tree | undefined = undefined;

  /** Holds the edges from `start` up to `end`. */
  constructor(
    readonly edges: Edge[],
    readonly start = 0,
    readonly end = edges.length,
  ) {
    if (end - start <= LEAF) {
      for (let i = start; i < end; i++) this.#include(edges[i]);
      return;
    }
    const middle = (start + end) >> 1;
    const low = new Tree(edges, start, middle);
    const high = new Tree(edges, middle, end);
    this.low = low;
    this.high = high;
    this.left = Math.min(low.left, high.left);
    this.right = Math.max(low.right, high.right);
    this.bottom = Math.min(low.bottom, high.bottom);
    this.top = Math.max(low.top, high.top);
    this.fresh = low.fresh || high.fresh;
    this.#ways = low.#ways | high.#ways;
  }

  /** Whether it is one run that keeps heading one way, and so cannot meet itself. */
  get isMonotone(): boolean {
    const { edges, start, end } = this;
    return (
      this.#ways !== EVERY_WAY && edges[start].source.contour === edges[end - 1].source.contour
    );
  }

  #include({ x0, y0, x1, y1, fresh }: Edge): void {
    this.left = Math.min(this.left, x0, x1);
    this.right = Math.max(this.right, x0, x1);
    this.bottom = Math.min(this.bottom, y0, y1);
    this.top = Math.max(this.top, y0, y1);
    this.fresh ||= fresh;
    this.#ways |= (x1 <= x0 ? 1 : 0) | (x1 >= x0 ? 2 : 0) | (y1 <= y0 ? 4 : 0) | (y1 >= y0 ? 8 : 0);
  }
}
