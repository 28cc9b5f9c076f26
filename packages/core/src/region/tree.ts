/** The spatial index: nested boxes round contours, and within each round its edges or segments. */
import type { Point } from "../base/types.js";
import { direction } from "../base/vector.js";
import type { Box } from "../outline/box.js";
import { liesBeside, type Strip, stripAround, stripOfBoth } from "./strip.js";

/** A line, and all that lies within `pad` of it. */
export interface Stick {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
  pad: number;
  /** Whether it has yet to be tested against the others. */
  fresh: boolean;
}

interface Bounds extends Box {
  strip: Strip | undefined;
}

export interface Tree extends Bounds {
  /** A leaf's items follow one another from here. */
  start: number;
  count: number;
  /** Whether any of them is. */
  fresh: boolean;
  /**
   * Bits for the ways that some item fails to head: right, left, up and down. With one unset, they
   * are one chain that keeps heading that way, and so cannot meet itself.
   */
  ways: number;
  /** Whether it holds only whole contours. */
  whole: boolean;
  /** Its halves, unless it is a leaf. */
  low: Tree | undefined;
  high: Tree | undefined;
}

export interface Index<Item> {
  items: Item[];
  tree: Tree;
}

/** So few items are quicker to go through than to divide. */
const LEAF = 8;
/** Neighbours in a drawing lie close, so up to this many need neither sorting nor strips. */
const FEW = 2048;
export const ALL_WAYS = 0b1111;

/** @param given One or more, contour by contour, each in the order in which it is drawn. */
export function indexOf<Item extends Stick>(
  given: Item[],
  contourOf: (item: Item) => number,
): Index<Item> {
  const isLarge = given.length > FEW;
  const items = isLarge ? given.slice() : given;
  const trees: Tree[] = [];
  for (let start = 0, end = 1; start < items.length; start = end++) {
    while (end < items.length && contourOf(items[end]) === contourOf(items[start])) end++;
    const tree = contourTree(items, start, end, isLarge, end - start > FEW);
    tree.whole = true;
    trees.push(tree);
  }
  return { items, tree: shapeTree(trees, 0, trees.length) };
}

function contourTree(
  items: Stick[],
  start: number,
  end: number,
  slants: boolean,
  sorts: boolean,
): Tree {
  let tree: Tree;
  if (end - start <= LEAF) tree = leafOf(items, start, end, slants);
  else {
    const middle = sorts ? divide(items, start, end, middleOfStick) : (start + end) >> 1;
    const low = contourTree(items, start, middle, slants, sorts);
    tree = parentOf(low, contourTree(items, middle, end, slants, sorts));
  }
  if (sorts) tree.ways = ALL_WAYS;
  return tree;
}

function shapeTree(trees: Tree[], start: number, end: number): Tree {
  if (end - start === 1) return trees[start];
  const middle = end - start > LEAF ? divide(trees, start, end, middleOfBox) : (start + end) >> 1;
  const tree = parentOf(shapeTree(trees, start, middle), shapeTree(trees, middle, end));
  tree.ways = ALL_WAYS;
  tree.whole = true;
  return tree;
}

const middleOfStick = (item: Stick, axis: number) => (axis ? item.y0 + item.y1 : item.x0 + item.x1);
const middleOfBox = (box: Box, axis: number) =>
  axis ? box.bottom + box.top : box.left + box.right;

/** Sorts a range into two groups that lie on either side of a line, and gives where the second starts. */
function divide<T>(
  list: T[],
  start: number,
  end: number,
  middleOf: (item: T, axis: number) => number,
) {
  const ranges = [0, 1].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (let i = start; i < end; i++) {
      least = Math.min(least, middleOf(list[i], axis));
      most = Math.max(most, middleOf(list[i], axis));
    }
    return { axis, width: most - least, half: (least + most) / 2 };
  });
  const { axis, half } = ranges[Number(ranges[1].width > ranges[0].width)];
  let middle = start;
  for (let i = start; i < end; i++) {
    if (middleOf(list[i], axis) < half) [list[middle++], list[i]] = [list[i], list[middle]];
  }
  return middle > start && middle < end ? middle : (start + end) >> 1;
}

const parentOf = (low: Tree, high: Tree): Tree => ({
  left: Math.min(low.left, high.left),
  right: Math.max(low.right, high.right),
  bottom: Math.min(low.bottom, high.bottom),
  top: Math.max(low.top, high.top),
  strip: low.strip && high.strip && stripOfBoth(low.strip, high.strip),
  start: low.start,
  count: low.count + high.count,
  fresh: low.fresh || high.fresh,
  ways: low.ways | high.ways,
  whole: false,
  low,
  high,
});

function leafOf(items: Stick[], start: number, end: number, slants: boolean): Tree {
  let left = items[start].x0;
  let right = left;
  let bottom = items[start].y0;
  let top = bottom;
  let fresh = false;
  let ways = 0;
  for (let i = start; i < end; i++) {
    const { x0, y0, x1, y1, pad } = items[i];
    left = Math.min(left, x0 - pad, x1 - pad);
    right = Math.max(right, x0 + pad, x1 + pad);
    bottom = Math.min(bottom, y0 - pad, y1 - pad);
    top = Math.max(top, y0 + pad, y1 + pad);
    fresh ||= items[i].fresh;
    ways |= (x1 <= x0 ? 1 : 0) | (x1 >= x0 ? 2 : 0) | (y1 <= y0 ? 4 : 0) | (y1 >= y0 ? 8 : 0);
  }
  const strip = slants ? stripOf(items.slice(start, end)) : undefined;
  const count = end - start;
  return {
    left,
    right,
    bottom,
    top,
    strip,
    start,
    count,
    fresh,
    ways,
    whole: false,
    low: undefined,
    high: undefined,
  };
}

/** It runs along the longest of them. */
function stripOf(items: Stick[]): Strip {
  const points: Point[] = [];
  let [longest, most, pad] = [0, 0, 0];
  for (const { x0, y0, x1, y1, pad: own } of items) {
    const square = (x1 - x0) ** 2 + (y1 - y0) ** 2;
    if (square > most) [longest, most] = [points.length, square];
    points.push({ x: x0, y: y0 }, { x: x1, y: y1 });
    pad = Math.max(pad, own);
  }
  return stripAround(points, direction(points[longest], points[longest + 1]), pad);
}

export function areApart(a: Bounds, b: Bounds): boolean {
  if (a.left > b.right || b.left > a.right || a.bottom > b.top || b.bottom > a.top) return true;
  if (!a.strip || !b.strip) return false;
  return liesBeside(a.strip, b.strip) || liesBeside(b.strip, a.strip);
}

function misses(
  { x0, y0, x1, y1, pad }: Stick,
  { left, right, bottom, top, strip }: Bounds,
): boolean {
  if (Math.min(x0, x1) - pad > right || Math.max(x0, x1) + pad < left) return true;
  if (Math.min(y0, y1) - pad > top || Math.max(y0, y1) + pad < bottom) return true;
  if (!strip) return false;
  const [a, b] = [strip.x * y0 - strip.y * x0, strip.x * y1 - strip.y * x1];
  return Math.min(a, b) - pad > strip.left || Math.max(a, b) + pad < strip.right;
}

/** The items that may reach into some bounds. */
export function itemsNear<Item extends Stick>(
  { items, tree }: Index<Item>,
  bounds: Bounds,
): Item[] {
  const found: Item[] = [];
  const open = [tree];
  for (let next = open.pop(); next; next = open.pop()) {
    if (areApart(next, bounds)) continue;
    if (next.low && next.high) open.push(next.high, next.low);
    else {
      for (let i = next.start; i < next.start + next.count; i++) {
        if (!misses(items[i], bounds)) found.push(items[i]);
      }
    }
  }
  return found;
}
