/** What lies on and in the figures of a picture. Nothing is united. */
import type { Point } from "../base/types.js";
import { direction, distance } from "../base/vector.js";
import { boxOf, boxOfContours, diagonalOf, distanceToLine, padded } from "../outline/box.js";
import type { Contour } from "../outline/contour.js";
import { endOf, flattenSegment, isLine } from "../outline/segment.js";
import { stripAround } from "./strip.js";
import { areApart, type Index, indexOf, itemsNear, type Stick, type Tree } from "./tree.js";
import type { FillRule } from "./unite.js";

export interface Neighbour {
  /** With at least one segment in all. */
  contours: Contour[];
  /** Undefined if it is only a line. */
  fill: FillRule | undefined;
  /** How far its paint reaches beyond its outline: half the width of its stroke. */
  pad: number;
}

/** A straight piece of a figure's outline. Its `pad` is the figure's, and some slack. */
export interface FigureSide<Figure> extends Stick {
  figure: Figure;
  contour: number;
  /** What it starts at, if that is more than a point of the polyline. */
  start: "node" | "end" | undefined;
}

/** What is too small to be a gap: less than these shares of the picture's size and of a figure's. */
export const LEAST_GAP = { ofPicture: 2e-4, ofFigure: 1e-2 };

const stick = (from: Point, to: Point, pad: number): Stick => ({
  x0: from.x,
  y0: from.y,
  x1: to.x,
  y1: to.y,
  pad,
  fresh: false,
});

function sidesOf<Figure extends Neighbour>(figure: Figure, slack: number): FigureSide<Figure>[] {
  const sides: FigureSide<Figure>[] = [];
  for (const [contour, { start: first, segments, closed }] of figure.contours.entries()) {
    if (segments.length === 0) continue;
    const add = (from: Point, to: Point, start: FigureSide<Figure>["start"], margin = slack) =>
      sides.push(Object.assign(stick(from, to, figure.pad + margin), { figure, contour, start }));
    const hasEnds = !closed && figure.pad > 0;
    for (const [i, segment] of segments.entries()) {
      const points = flattenSegment(segment, slack || 1);
      const margin = isLine(segment) ? slack : 2 * slack;
      add(points[0], points[1], i === 0 && hasEnds ? "end" : "node", margin);
      for (let k = 2; k < points.length; k++) add(points[k - 1], points[k], undefined, margin);
    }
    if (closed) continue;
    const last = endOf(segments[segments.length - 1]);
    add(last, figure.fill ? first : last, hasEnds ? "end" : "node");
  }
  return sides;
}

const squareAround = (point: Point, reach: number) => ({
  ...padded(boxOf([point]), reach),
  strip: stripAround([point], { x: 1, y: 0 }, reach),
});

/** A stick that holds all of some sides. It runs along the longest, so that a slanted bar stays thin. */
function spineOf(sides: Stick[]): Stick {
  const lengthOf = ({ x0, y0, x1, y1 }: Stick) => Math.hypot(x1 - x0, y1 - y0);
  const { x0, y0, x1, y1 } = sides.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  const points = sides.map((side) => ({ x: side.x0, y: side.y0 }));
  const along = direction({ x: x0, y: y0 }, { x: x1, y: y1 });
  const { x, y, back, front, right, left } = stripAround(points, along, 0);
  const aside = (left + right) / 2;
  const at = (ahead: number) => ({ x: x * ahead - y * aside, y: y * ahead + x * aside });
  return stick(at(back), at(front), (left - right) / 2);
}

const gapTo = ({ x0, y0, x1, y1 }: Stick, point: Point) =>
  distanceToLine(point, { x: x0, y: y0 }, { x: x1, y: y1 });

/** Whether a point lies within a reach of a side's line, give or take its slack. */
const isWithin = (side: FigureSide<Neighbour>, point: Point, reach: number) =>
  gapTo(side, point) <= reach + side.pad - side.figure.pad;

/** Whether some side passes a test. Many figures may coincide, so it stops at the first. */
function someSide<Figure>(
  { items, tree }: Index<FigureSide<Figure>>,
  point: Point,
  reach: number,
  passes: (side: FigureSide<Figure>) => boolean,
): boolean {
  const square = squareAround(point, reach);
  const visit = (at: Tree): boolean => {
    if (areApart(at, square)) return false;
    if (at.low && at.high) return visit(at.low) || visit(at.high);
    return items.slice(at.start, at.start + at.count).some(passes);
  };
  return visit(tree);
}

export class Neighbours<Figure extends Neighbour> {
  readonly #sides: Map<Figure, FigureSide<Figure>[]>;
  readonly #sizes: number[];
  readonly #all: Index<FigureSide<Figure>>;
  readonly #own = new Map<Figure, Index<FigureSide<Figure>>>();
  /** Those that are filled. */
  readonly #fills: Index<Stick & { rank: number }> | undefined;
  readonly #ranks: Map<Figure, number>;
  /** The lowest and the highest rank in each branch of those. */
  readonly #spans = new Map<Tree, number[]>();

  /** @param figures One or more, from the bottom of the picture up. */
  constructor(private readonly figures: Figure[]) {
    this.#sizes = figures.map(({ contours }) => diagonalOf(boxOfContours(contours)));
    const whole = diagonalOf(boxOfContours(figures.flatMap(({ contours }) => contours)));
    const slacks = this.#sizes.map((size) =>
      Math.min(LEAST_GAP.ofPicture * whole, LEAST_GAP.ofFigure * size),
    );
    this.#sides = new Map(figures.map((figure, rank) => [figure, sidesOf(figure, slacks[rank])]));
    this.#ranks = new Map(figures.map((figure, rank) => [figure, rank]));
    // As one contour they are sorted by place, where the boxes of nested figures would all overlap.
    this.#all = indexOf([...this.#sides.values()].flat(), () => 0);
    const spines = [...this.#sides.values()].flatMap((sides, rank) =>
      figures[rank].fill ? { ...spineOf(sides), rank } : [],
    );
    this.#fills = spines.length > 0 ? indexOf(spines, ({ rank }) => rank) : undefined;
  }

  /** Whether a point lies in the stroke of a side that counts, or within `pad` of the side. */
  touches(point: Point, pad: number, counts: (side: FigureSide<Figure>) => boolean) {
    const isMet = (side: FigureSide<Figure>) =>
      isWithin(side, point, Math.max(pad, side.figure.pad)) && counts(side);
    return someSide(this.#all, point, pad, isMet);
  }

  /** Whether a point lies within some reach of one figure's outline, or of one contour of it. */
  liesOn(figure: Figure, point: Point, reach: number, contour?: number): boolean {
    const isMet = (side: FigureSide<Figure>) =>
      (contour ?? side.contour) === side.contour && isWithin(side, point, reach);
    return someSide(this.#indexOf(figure), point, reach, isMet);
  }

  /** The sides that start at a node or an end within some reach of a point of a figure, and within its size. */
  nodesNear(point: Point, figure: Figure, most: number): FigureSide<Figure>[] {
    const reach = Math.min(most, this.#sizes[this.#rankOf(figure)]);
    return itemsNear(this.#all, squareAround(point, reach)).filter(
      ({ start, x0, y0 }) => start && distance(point, { x: x0, y: y0 }) < reach,
    );
  }

  /** The first figure above another (1) or below it (-1) whose fill holds a point, or the first of all. */
  around(point: Point, way: 1 | -1, from?: Figure): Figure | undefined {
    if (!this.#fills) return undefined;
    const { items, tree: whole } = this.#fills;
    const spot = squareAround(point, 0);
    const start = from ? way * this.#rankOf(from) : -Infinity;
    const nearest = (tree: Tree) => way * this.#spanOf(tree, items)[way > 0 ? 0 : 1];
    const furthest = (tree: Tree) => way * this.#spanOf(tree, items)[way > 0 ? 1 : 0];
    let best = Infinity;
    const visit = (tree: Tree): void => {
      if (areApart(tree, spot) || furthest(tree) <= start || nearest(tree) >= best) return;
      const { low, high } = tree;
      if (low && high) {
        const isLowFirst = nearest(low) < nearest(high);
        visit(isLowFirst ? low : high);
        visit(isLowFirst ? high : low);
        return;
      }
      const spine = items[tree.start];
      const figure = this.figures[spine.rank];
      if (gapTo(spine, point) <= spine.pad && this.#isInk(figure, point)) best = nearest(tree);
    };
    visit(whole);
    return best < Infinity ? this.figures[Math.abs(best)] : undefined;
  }

  #isInk(figure: Figure, { x, y }: Point): boolean {
    const ray = { left: x, right: Infinity, bottom: y, top: y, strip: undefined };
    let turns = 0;
    for (const { x0, y0, x1, y1 } of itemsNear(this.#indexOf(figure), ray)) {
      if (y0 <= y !== y1 <= y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0))
        turns += Math.sign(y1 - y0);
    }
    return (figure.fill === "evenodd" ? turns % 2 : turns) !== 0;
  }

  #spanOf(tree: Tree, items: { rank: number }[]): number[] {
    let span = this.#spans.get(tree);
    if (span) return span;
    const { low, high, start } = tree;
    const ranks =
      low && high
        ? [...this.#spanOf(low, items), ...this.#spanOf(high, items)]
        : [items[start].rank];
    span = [Math.min(...ranks), Math.max(...ranks)];
    this.#spans.set(tree, span);
    return span;
  }

  #indexOf(figure: Figure): Index<FigureSide<Figure>> {
    const index = this.#own.get(figure) ?? indexOf(this.#sides.get(figure) ?? [], () => 0);
    this.#own.set(figure, index);
    return index;
  }

  #rankOf(figure: Figure): number {
    return this.#ranks.get(figure) as number;
  }
}
