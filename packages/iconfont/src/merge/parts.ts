/**
 * Tidies an outline where shapes graze or share an edge. There it changes from one source to another
 * and back, and each change would cost points and leave a kink on the grid.
 */
import type { Arc, Point } from "@bezarc/core";
import { isBezier, type Segment } from "@bezarc/core/adapter";

/** Edges in a row that follow one curve, or one line. In font units. */
export interface Part {
  /** Undefined for a line. */
  curve: Segment | undefined;
  from: Point;
  to: Point;
  t0: number;
  t1: number;
  length: number;
  /** In place of the parameters, once it goes on along other arcs of the same circle. */
  sweep: number | undefined;
}

/** In font units. A part that is shorter is left out, and a point that is nearer is on a curve. */
const SPECK = 0.25;
/** In font units, the longest bump that is looked at for being too low to see. */
const BUMP = 40;

const distance = (a: Point, b: Point) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const isCircular = (curve: Segment | undefined): curve is Arc =>
  curve !== undefined && !isBezier(curve) && curve.kind === "circular";

const sweepOf = ({ sweep, curve, t0, t1 }: Part) => sweep ?? (curve as Arc).sweep * (t1 - t0);

/** At most this far from its chord, for a circular arc, and about as far for any other curve. */
const heightOf = ({ length, from, to }: Part) =>
  Math.sqrt((3 / 8) * length * Math.max(length - distance(from, to), 0));

function offLine(from: Point, to: Point, { x, y }: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
  if (!(share >= 0 && share <= 1)) return Infinity;
  return Math.abs(dx * (y - from.y) - dy * (x - from.x)) / Math.sqrt(dx * dx + dy * dy);
}

/** Makes `a` go on to the end of `b`, if they follow one line or curve across any bump between them. */
function join(a: Part, b: Part, bump: Part | undefined, joinsArcs: boolean): boolean {
  const { curve } = a;
  const height = bump ? heightOf(bump) : 0;
  if (!curve && !b.curve) {
    // Stricter where the lines meet, so that a polygon of many sides keeps its shape.
    const most = bump ? SPECK : SPECK / 100;
    if (
      height > SPECK ||
      offLine(a.from, b.to, a.to) > most ||
      offLine(a.from, b.to, b.from) > most
    )
      return false;
  } else if (
    curve === b.curve &&
    a.sweep === undefined &&
    b.sweep === undefined &&
    followsOn(a, b, bump)
  ) {
    if (height > 2 * SPECK) return false;
    a.t1 = b.t1;
  } else if (joinsArcs && isCircular(curve) && isCircular(b.curve)) {
    const radius = curve.radius.x;
    if (distance(curve.center, b.curve.center) + Math.abs(radius - b.curve.radius.x) > SPECK / 2)
      return false;
    const [first, second] = [sweepOf(a), sweepOf(b)];
    const across = bump ? (Math.sign(first) * bump.length) / radius : 0;
    const expected = (radius * across * across) / 8;
    if (
      first * second <= 0 ||
      height + (bump?.curve ? 0 : expected) > 2 * SPECK ||
      expected > 2 * SPECK
    )
      return false;
    a.sweep = first + across + second;
  } else return false;
  a.to = b.to;
  a.length += b.length + (bump?.length ?? 0);
  return true;
}

/** Whether two parts of one curve leave out about as much of it as lies between them. */
function followsOn(a: Part, b: Part, bump: Part | undefined): boolean {
  const pace = (a.length + b.length) / (a.t1 - a.t0 + b.t1 - b.t0);
  const skipped = (b.t0 - a.t1) * pace;
  const sameWay = a.t1 > a.t0 === b.t1 > b.t0;
  return sameWay && skipped > -SPECK && skipped < 1.25 * (bump?.length ?? 0) + 4 * SPECK;
}

/** The same ring in fewer parts. It changes those that it is given. */
export function tidied(raw: Part[], joinsArcs: boolean): Part[] {
  const parts: Part[] = [];
  const add = (part: Part) => {
    const last = parts.length - 1;
    if (last >= 0 && join(parts[last], part, undefined, joinsArcs)) return;
    if (
      last >= 1 &&
      parts[last].length < BUMP &&
      join(parts[last - 1], part, parts[last], joinsArcs)
    )
      parts.pop();
    else parts.push(part);
  };
  const kept = raw.filter(({ length }) => length >= SPECK);
  if (kept.length < Math.min(raw.length, 2)) return raw;
  for (const part of kept) add(part);

  // The ring may start in the middle of a curve, or of a bump.
  for (let turns = Math.min(parts.length - 1, 2); turns > 0 && parts.length > 1; turns--) {
    add(parts.shift() as Part);
  }
  // Across a speck, a line's end wins, so that a level line stays level.
  for (const [i, part] of parts.entries()) {
    const before = parts.at(i - 1) as Part;
    if (!before.curve && part.curve) part.from = before.to;
  }
  return parts;
}
