/**
 * Tidies an outline where shapes graze or share an edge. There it changes from one source to another
 * and back, and each change would cost points and leave a kink on the grid.
 */
import type { Arc } from "../arc/arc.js";
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import { isBezier, type Segment } from "../outline/segment.js";
import type { EdgeSource } from "./edges.js";

/** Edges in a row that follow one curve, or one line. */
export interface Strand {
  /** Undefined for a line. */
  curve: Segment | undefined;
  from: Point;
  to: Point;
  /** It starts at t0 of the first, and ends at t1 of the last. */
  first: EdgeSource;
  last: EdgeSource;
  t0: number;
  t1: number;
  length: number;
  /** In place of the parameters, once it goes on along other arcs of the same circle. */
  sweep: number | undefined;
}

interface Tidiness {
  /** A strand that is shorter is left out, and a point that is nearer is on a curve. */
  grain: number;
  /** Whether arcs of one circle become one arc. */
  joinsArcs: boolean;
}

/** In grains, the longest bump that is looked at for being too low to see. */
const BUMP = 160;

export const isCircular = (curve: Segment | undefined): curve is Arc =>
  curve !== undefined && !isBezier(curve) && curve.kind === "circular";

const sweepOf = ({ sweep, curve, t0, t1 }: Strand) => sweep ?? (curve as Arc).sweep * (t1 - t0);

/** At most this far from its chord, for a circular arc, and about as far for any other curve. */
const heightOf = ({ length, from, to }: Strand) =>
  Math.sqrt((3 / 8) * length * Math.max(length - distance(from, to), 0));

function offLine(from: Point, to: Point, { x, y }: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
  if (!(share >= 0 && share <= 1)) return Infinity;
  return Math.abs(dx * (y - from.y) - dy * (x - from.x)) / Math.sqrt(dx * dx + dy * dy);
}

/** Makes `a` go on to the end of `b`, if they follow one line or curve across any bump between them. */
function join(
  a: Strand,
  b: Strand,
  bump: Strand | undefined,
  { grain, joinsArcs }: Tidiness,
): boolean {
  if (!a.curve !== !b.curve || (bump && heightOf(bump) > grain)) return false;
  if (!a.curve) {
    if (!isInLine(a, b, bump, grain)) return false;
  } else if (a.curve !== b.curve || !followsOn(a, b, bump, grain)) {
    if (!joinsArcs || !isOnCircle(a, b, bump, grain)) return false;
    const sweep = sweepOf(a);
    const across = (Math.sign(sweep) * (bump?.length ?? 0)) / (a.curve as Arc).radius.x;
    a.sweep = sweep + across + sweepOf(b);
  }
  a.to = b.to;
  a.last = b.last;
  a.t1 = b.t1;
  a.length += b.length + (bump?.length ?? 0);
  return true;
}

function isInLine(a: Strand, b: Strand, bump: Strand | undefined, grain: number): boolean {
  // Stricter where the lines meet, so that a polygon of many sides keeps its shape.
  const most = bump ? grain : grain / 100;
  return offLine(a.from, b.to, a.to) <= most && offLine(a.from, b.to, b.from) <= most;
}

function isOnCircle(a: Strand, b: Strand, bump: Strand | undefined, grain: number): boolean {
  if (!isCircular(a.curve) || !isCircular(b.curve)) return false;
  const radius = a.curve.radius.x;
  const apart = distance(a.curve.center, b.curve.center) + Math.abs(radius - b.curve.radius.x);
  return (
    apart <= grain / 2 &&
    sweepOf(a) * sweepOf(b) > 0 &&
    (bump?.length ?? 0) ** 2 <= 8 * radius * grain
  );
}

/** Whether two strands of one curve leave out about as much of it as lies between them. */
function followsOn(a: Strand, b: Strand, bump: Strand | undefined, grain: number): boolean {
  if (a.sweep !== undefined || b.sweep !== undefined) return false;
  const pace = (a.length + b.length) / (a.t1 - a.t0 + b.t1 - b.t0);
  const skipped = (b.t0 - a.t1) * pace;
  const sameWay = a.t1 > a.t0 === b.t1 > b.t0;
  return sameWay && skipped > -grain && skipped < 1.25 * (bump?.length ?? 0) + 4 * grain;
}

/** The same ring in fewer strands. It changes those that it is given. */
export function tidied(raw: Strand[], tidiness: Tidiness): Strand[] {
  const kept = raw.filter(({ length }) => length >= tidiness.grain);
  if (kept.length < Math.min(raw.length, 2)) return raw;
  const strands: Strand[] = [];
  for (let i = 0; i < kept.length; i++) add(strands, kept[i], tidiness);

  // The ring may start in the middle of a curve, or of a bump.
  for (let turns = 2; turns > 0 && strands.length > 1; turns--)
    add(strands, strands.shift() as Strand, tidiness);
  // Across a speck, a line's end wins, so that a level line stays level.
  for (let i = 0; i < strands.length; i++) {
    const next = strands[(i + 1) % strands.length];
    if (!strands[i].curve && next.curve) next.from = strands[i].to;
  }
  return strands;
}

function add(strands: Strand[], strand: Strand, tidiness: Tidiness): void {
  const last = strands.length - 1;
  if (last >= 0 && join(strands[last], strand, undefined, tidiness)) return;
  const isBump = last > 0 && strands[last].length < BUMP * tidiness.grain;
  if (isBump && join(strands[last - 1], strand, strands[last], tidiness)) strands.pop();
  else strands.push(strand);
}
