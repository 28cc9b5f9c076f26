/**
 * Tidies an outline where shapes graze or share an edge. There it changes from one source to another
 * and back, and each change would cost points and leave a kink on the grid.
 */
import type { Arc, Point } from "@bezarc/core";
import { isBezier, type Segment } from "@bezarc/core/adapter";
import { distance } from "@bezarc/core/internal";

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
  if (!a.curve !== !b.curve || (bump && heightOf(bump) > SPECK)) return false;
  if (!a.curve) {
    if (!isInLine(a, b, bump)) return false;
  } else if (a.curve === b.curve && followsOn(a, b, bump)) {
    a.t1 = b.t1;
  } else if (joinsArcs && isOnCircle(a, b, bump)) {
    const sweep = sweepOf(a);
    const across = (Math.sign(sweep) * (bump?.length ?? 0)) / (a.curve as Arc).radius.x;
    a.sweep = sweep + across + sweepOf(b);
  } else return false;
  a.to = b.to;
  a.length += b.length + (bump?.length ?? 0);
  return true;
}

function isInLine(a: Part, b: Part, bump: Part | undefined): boolean {
  // Stricter where the lines meet, so that a polygon of many sides keeps its shape.
  const most = bump ? SPECK : SPECK / 100;
  return offLine(a.from, b.to, a.to) <= most && offLine(a.from, b.to, b.from) <= most;
}

function isOnCircle(a: Part, b: Part, bump: Part | undefined): boolean {
  if (!isCircular(a.curve) || !isCircular(b.curve)) return false;
  const radius = a.curve.radius.x;
  const apart = distance(a.curve.center, b.curve.center) + Math.abs(radius - b.curve.radius.x);
  return (
    apart <= SPECK / 2 &&
    sweepOf(a) * sweepOf(b) > 0 &&
    (bump?.length ?? 0) ** 2 <= 8 * radius * SPECK
  );
}

/** Whether two parts of one curve leave out about as much of it as lies between them. */
function followsOn(a: Part, b: Part, bump: Part | undefined): boolean {
  if (a.sweep !== undefined || b.sweep !== undefined) return false;
  const pace = (a.length + b.length) / (a.t1 - a.t0 + b.t1 - b.t0);
  const skipped = (b.t0 - a.t1) * pace;
  const sameWay = a.t1 > a.t0 === b.t1 > b.t0;
  return sameWay && skipped > -SPECK && skipped < 1.25 * (bump?.length ?? 0) + 4 * SPECK;
}

/** The same ring in fewer parts. It changes those that it is given. */
export function tidied(raw: Part[], joinsArcs: boolean): Part[] {
  const kept = raw.filter(({ length }) => length >= SPECK);
  if (kept.length < Math.min(raw.length, 2)) return raw;
  const parts: Part[] = [];
  for (let i = 0; i < kept.length; i++) add(parts, kept[i], joinsArcs);

  // The ring may start in the middle of a curve, or of a bump.
  for (let turns = 2; turns > 0 && parts.length > 1; turns--)
    add(parts, parts.shift() as Part, joinsArcs);
  // Across a speck, a line's end wins, so that a level line stays level.
  for (let i = 0; i < parts.length; i++) {
    const next = parts[(i + 1) % parts.length];
    if (!parts[i].curve && next.curve) next.from = parts[i].to;
  }
  return parts;
}

function add(parts: Part[], part: Part, joinsArcs: boolean): void {
  const last = parts.length - 1;
  if (last >= 0 && join(parts[last], part, undefined, joinsArcs)) return;
  const isBump = last > 0 && parts[last].length < BUMP;
  if (isBump && join(parts[last - 1], part, parts[last], joinsArcs)) parts.pop();
  else parts.push(part);
}
