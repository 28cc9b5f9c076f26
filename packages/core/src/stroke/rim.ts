import { bulgeArc } from "../arc/chord-arcs.js";
import { between, type Frame, frameOf } from "../arc/frame.js";
import { cosine, sine } from "../base/angle.js";
import type { Bezier } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { dot, minus } from "../base/vector.js";
import type { Contour } from "../outline/contour.js";
import { endOf, isBezier, isLine, lineBetween, startOf, tangentAt } from "../outline/segment.js";
import type { Nib } from "./nib.js";

type RimSegment = Bezier | Frame;

/** A circular arc whose ends are known, and which leaves the first along a unit tangent. */
export function arcFrom(
  from: Point,
  to: Point,
  entry: Point,
  radius: number,
  sweep: number,
): Frame {
  const arc = between(from, to);
  arc.rx = radius;
  arc.ry = sweep < 0 ? -radius : radius;
  arc.cx = from.x - entry.y * arc.ry;
  arc.cy = from.y + entry.x * arc.ry;
  arc.p = sweep < 0 ? -entry.y : entry.y;
  arc.q = -entry.x;
  arc.given = Math.abs(sweep);
  arc.c = cosine(arc.given / 2);
  arc.s = sine(arc.given / 2);
  return arc;
}

/** Faster than a distance, and as good for telling what is near. */
const gapBetween = (a: Point, b: Point) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

/** One closed outline in the making. It bridges gaps, and keeps no segment that it can do without. */
export class Rim {
  readonly #parts: RimSegment[] = [];
  readonly #dust: number;
  readonly #seam: number;
  #end: Point | undefined;

  constructor({ dust, seam }: Nib) {
    this.#dust = dust;
    this.#seam = seam;
  }

  /** Lines in one row become one, even where the way leads back, since that encloses nothing. */
  lineTo(point: Point): void {
    const last = this.#parts[this.#parts.length - 1];
    if (isLine(last) && this.#isInRow(last, point)) {
      this.#parts.pop();
      this.#end = startOf(last);
    }
    this.#end ??= point;
    if (gapBetween(this.#end, point) > this.#dust) this.#push(lineBetween(this.#end, point));
  }

  add(given: RimSegment): void {
    const part = this.#meet(given);
    if (isLine(part)) this.lineTo(endOf(part));
    else this.#push(part);
  }

  /** Adds the outline to a list, unless it encloses nothing. */
  closeInto(outlines: Contour[]): void {
    const parts = this.#parts;
    // The first part goes to the back for a moment, so that it meets the last like any other.
    if (parts.length > 1) this.add(parts.shift() as RimSegment);
    if (parts.length < 3 && parts.every(isLine)) return;
    const start = startOf(parts[0]);
    const gap = gapBetween(endOf(parts[parts.length - 1]), start);
    if (gap > this.#seam) this.lineTo(start);
    else if (gap > 0) this.#moveEnd(start);
    parts.unshift(parts.pop() as RimSegment);
    outlines.push({ start: startOf(parts[0]), segments: parts, closed: true });
  }

  #push(part: RimSegment): void {
    this.#parts.push(part);
    this.#end = endOf(part);
  }

  /** Brings the end and the start of a part together. An arc gives way only to another. */
  #meet(part: RimSegment): RimSegment {
    const start = startOf(part);
    if (!this.#end || gapBetween(this.#end, start) > this.#seam) this.lineTo(start);
    const end = this.#end as Point;
    const gap = gapBetween(end, start);
    if (gap === 0) return part;
    if (isBezier(part)) return [end.x, end.y, ...part.slice(2)];
    const last = this.#parts[this.#parts.length - 1];
    if (last && isBezier(last)) {
      this.#moveEnd(start);
    } else if (gap <= this.#dust) {
      part.x0 = end.x;
      part.y0 = end.y;
    } else if (part.given < 1.5 * Math.PI && gap < (part.rx * part.given) / 4) {
      const slide = dot(minus(end, start), tangentAt(part, 0)) / part.ry;
      return frameOf(bulgeArc(end, part.to, Math.tan((part.sweep - slide) / 4)));
    } else {
      this.#push(lineBetween(end, start));
    }
    return part;
  }

  #moveEnd({ x, y }: Point): void {
    const last = this.#parts.pop() as RimSegment;
    if (isBezier(last)) this.#push([...last.slice(0, -2), x, y]);
    else this.#push(Object.assign(last, { x1: x, y1: y }));
  }

  #isInRow([x0, y0, x1, y1]: Bezier, { x, y }: Point): boolean {
    const area = (x1 - x0) * (y - y1) - (y1 - y0) * (x - x1);
    const size = Math.abs(x1 - x0) + Math.abs(y1 - y0) + Math.abs(x - x1) + Math.abs(y - y1);
    return Math.abs(area) <= this.#dust * size;
  }
}
