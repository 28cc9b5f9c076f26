/**
 * Cuts edges until any two meet only at their ends, or coincide. A crossing is rounded to a whole
 * point, and an edge that passes within half a step of a point is bent through it. That may make new
 * crossings, so it is repeated. Every cut gives shorter edges, so it comes to an end.
 */
import { Budget } from "./budget.js";
import { type Edge, edgeTo, type Split, sideOf } from "./edges.js";
import { ALL_WAYS, areApart, type Index, indexOf, type Tree } from "./tree.js";

/** The edges once they are cut, with their nodes marked, and their index. */
export function untangle(edges: Edge[], leeway: number): { edges: Edge[]; index: Index<Edge> } {
  const search = new Search(leeway);
  for (; ; edges = cutUp(edges)) {
    const index = indexOf(edges, (edge) => edge.source.contour);
    const before = search.cuts.spent;
    search.edges = index.items;
    search.within(index.tree);
    if (search.cuts.spent === before) return { edges, index };
  }
}

function cutUp(edges: Edge[]): Edge[] {
  const parts: Edge[] = [];
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    edge.fresh = false;
    if (edge.cuts) addParts(parts, edge, edge.cuts);
    else parts.push(edge);
  }
  return parts;
}

function addParts(edges: Edge[], edge: Edge, cuts: Split[]): void {
  const { source, t0, t1 } = edge;
  if (cuts.length > 1) cuts.sort((a, b) => a.share - b.share);
  const first = edges.length;
  const plotter = { edges, x: edge.x0, y: edge.y0 };
  let start = t0;
  for (let i = 0; i < cuts.length; i++) {
    const end = Math.round(t0 + cuts[i].share * (t1 - t0)) | 0;
    edgeTo(plotter, cuts[i].x, cuts[i].y, source, start, end);
    start = end;
  }
  edgeTo(plotter, edge.x1, edge.y1, source, start, t1);
  edges[first].atNode = edge.atNode;
}

class Search {
  edges: Edge[] = [];
  readonly cuts: Budget;
  readonly #pairs: Budget;

  constructor(leeway: number) {
    this.cuts = new Budget("cuts", leeway);
    this.#pairs = new Budget("pairs", leeway);
  }

  within(tree: Tree): void {
    if (!tree.fresh || tree.ways !== ALL_WAYS) return;
    const { low, high } = tree;
    if (low && high) {
      this.within(low);
      this.within(high);
      this.#between(low, high);
    } else this.#amongLeaves(tree, tree);
  }

  #between(a: Tree, b: Tree): void {
    if (areApart(a, b) || (!a.fresh && !b.fresh)) return;
    const larger = a.low && (a.count >= b.count || !b.low) ? a : b;
    const other = larger === a ? b : a;
    if (larger.low && larger.high) {
      this.#between(larger.low, other);
      this.#between(larger.high, other);
    } else this.#amongLeaves(a, b);
  }

  #amongLeaves(a: Tree, b: Tree): void {
    const { edges } = this;
    this.#pairs.spend(a.count * b.count);
    for (let i = a.start; i < a.start + a.count; i++) {
      const e = edges[i];
      const left = Math.min(e.x0, e.x1);
      const right = Math.max(e.x0, e.x1);
      const bottom = Math.min(e.y0, e.y1);
      const top = Math.max(e.y0, e.y1);
      if (left > b.right || right < b.left || bottom > b.top || top < b.bottom) continue;
      for (let j = a === b ? i + 1 : b.start; j < b.start + b.count; j++) {
        const f = edges[j];
        if ((f.x0 < left && f.x1 < left) || (f.x0 > right && f.x1 > right)) continue;
        if ((f.y0 < bottom && f.y1 < bottom) || (f.y0 > top && f.y1 > top)) continue;
        if ((e.fresh || f.fresh) && !(j === i + 1 && goesOn(e, f))) this.#meet(e, f);
      }
    }
  }

  #meet(e: Edge, f: Edge): void {
    const startTogether = e.x0 === f.x0 && e.y0 === f.y0;
    const opposite = e.x0 === f.x1 && e.y0 === f.y1 && e.x1 === f.x0 && e.y1 === f.y0;
    if (startTogether || opposite) e.atNode = f.atNode = true;
    const before = this.cuts.spent;
    const e0 = this.#touch(f, e.x0, e.y0);
    const e1 = this.#touch(f, e.x1, e.y1);
    const f0 = this.#touch(e, f.x0, f.y0);
    const f1 = this.#touch(e, f.x1, f.y1);
    if (this.cuts.spent > before || e0 * e1 >= 0 || f0 * f1 >= 0) return;
    const share = e0 / (e0 - e1);
    const x = Math.round(e.x0 + share * (e.x1 - e.x0)) | 0;
    const y = Math.round(e.y0 + share * (e.y1 - e.y0)) | 0;
    this.#cut(e, x, y);
    this.#cut(f, x, y);
  }

  /** Cuts an edge at a point that it all but passes through. Gives the side that the point is on. */
  #touch(edge: Edge, x: number, y: number): number {
    const { x0, y0, x1, y1 } = edge;
    const side = sideOf(edge, x, y);
    const isClose = 2 * Math.abs(side) < Math.abs(x1 - x0) + Math.abs(y1 - y0);
    if (isClose && isBetween(x, x0, x1) && isBetween(y, y0, y1)) this.#cut(edge, x, y);
    return side;
  }

  #cut(edge: Edge, x: number, y: number): void {
    if ((x === edge.x0 && y === edge.y0) || (x === edge.x1 && y === edge.y1)) return;
    edge.cuts ??= [];
    const dx = edge.x1 - edge.x0;
    const dy = edge.y1 - edge.y0;
    const share = ((x - edge.x0) * dx + (y - edge.y0) * dy) / (dx * dx + dy * dy);
    edge.cuts.push({ x, y, share });
    this.cuts.spend(1);
  }
}

const isBetween = (value: number, a: number, b: number) =>
  a < b ? a <= value && value <= b : b <= value && value <= a;

/** Whether one edge follows another without turning back along it, as nearly all neighbours do. */
const goesOn = (e: Edge, f: Edge) =>
  !f.atNode &&
  e.x1 === f.x0 &&
  e.y1 === f.y0 &&
  (e.x1 - e.x0) * (f.x1 - f.x0) + (e.y1 - e.y0) * (f.y1 - f.y0) > 0;
