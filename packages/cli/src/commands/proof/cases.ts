/** What a proof of `corners` shows of each glyph. */
import type { Point } from "@bezarc/core";
import { type Bezier, type Contour, compose, transformContour } from "@bezarc/core/adapter";
import {
  contoursBetween,
  distance,
  groupBy,
  IDENTITY,
  interpolatedPairs,
  type Pair,
  startOf,
} from "@bezarc/core/internal";
import type { InstanceKink, LeftPoint, ReducedCorner, SourceEdit } from "@bezarc/font-sources";
import { type EditedSet, MOST_NESTED, MOST_PLACED } from "@bezarc/font-sources/internal";

export type GlyphOutline = Contour<Bezier>[];

/** A master, or the instance halfway between two. */
export interface Column {
  label: string;
  isMaster: boolean;
  before: GlyphOutline;
  after: GlyphOutline;
  marks: { kind: "left" | "reduced" | "kink"; point: Point }[];
}

/** A glyph in one set of masters. */
export interface GlyphCase {
  glyph: string;
  columns: Column[];
  mismatch: string | undefined;
  left: LeftPoint[];
  reduced: ReducedCorner[];
  kinks: InstanceKink[];
}

function byGlyph<Item extends { glyph: string }>(items: Item[]): (glyph: string) => Item[] {
  const groups = groupBy(items, ({ glyph }) => [glyph]);
  return (glyph) => groups.get(glyph) ?? [];
}

/** Gives the function that draws a layer before or after the edit, with its components. */
function outliner(sets: EditedSet[]) {
  const setsOf = byGlyph(sets);
  return ({ glyph, layers }: EditedSet, m: number, isAfter: boolean): GlyphOutline => {
    const outline: GlyphOutline = [];
    let visits = 0;
    const { name, master, base: baseOf } = layers[m];
    const add = (base: string, matrix = IDENTITY, depth = 0) => {
      const [own] = [name, master.name].flatMap((wanted) =>
        setsOf(base).flatMap((set) =>
          set.layers.flatMap((layer, i) => (layer.name === wanted ? { set, layer, i } : [])),
        ),
      );
      const drawing = own ? own.layer.drawing : baseOf(base);
      if (!drawing || depth > MOST_NESTED || ++visits > MOST_PLACED) return;
      const after = isAfter ? own?.set.after : undefined;
      for (const contour of after?.contours[own.i] ?? drawing.contours)
        outline.push(transformContour(contour, matrix) as GlyphOutline[number]);
      for (const [i, part] of drawing.parts.entries())
        if (!after?.drawnOut.includes(i)) add(part.base, compose(matrix, part.matrix), depth + 1);
    };
    add(glyph);
    return outline;
  };
}

const shapeOf = (outline: GlyphOutline) =>
  outline.map(({ segments }) => segments.map(({ length }) => length)).join(" ");

/** Where the node of a master that is at a point lies in an instance. */
function nodeIn(instance: GlyphOutline, master: GlyphOutline, point: Point): Point {
  const [nodes, moved] = [master, instance].map((outline) =>
    outline.flatMap(({ segments }) => segments.map(startOf)),
  );
  const gaps = nodes.map((node) => distance(node, point));
  return moved[gaps.reduce((least, gap, i) => (gap < gaps[least] ? i : least), 0)];
}

/** The masters in the order of their places, each followed by the instances between it and later ones. */
function columnsOf({ layers }: EditedSet, masters: Column[], kinks: InstanceKink[]): Column[] {
  const between = (pair: Pair<number>): Column | [] => {
    const [from, to] = pair.map((m) => masters[m]);
    // A component's base may be missing from a sparse layer.
    if (shapeOf(from.before) !== shapeOf(to.before) || shapeOf(from.after) !== shapeOf(to.after))
      return [];
    const [before, after] = (["before", "after"] as const).map((side) =>
      contoursBetween([from[side], to[side]], 0.5),
    );
    const [start, end] = pair.map((m) => layers[m].location);
    const axes = Object.keys(start).map((axis) => `${axis} ${(start[axis] + end[axis]) / 2}`);
    const marks = kinks.flatMap(({ masters: names, point }) => {
      if (!names.includes(from.label) || !names.includes(to.label)) return [];
      const first = names[0] === from.label ? from : to;
      return { kind: "kink" as const, point: nodeIn(after, first.after, point) };
    });
    return { label: axes.join(", "), isMaster: false, before, after, marks };
  };
  // The last axis counts most.
  const order = [...layers.keys()].sort((a, b) =>
    layers[a].position.reduce((sign, value, axis) => value - layers[b].position[axis] || sign, 0),
  );
  const pairs = interpolatedPairs(order.map((m) => layers[m].position));
  return order.flatMap((m, i) => [
    masters[m],
    ...pairs.flatMap(([from, to]) => (from === i ? between([m, order[to]]) : [])),
  ]);
}

/** The glyphs that were changed, or that should have been. */
export function casesOf(sets: EditedSet[], edit: SourceEdit): GlyphCase[] {
  const outlineOf = outliner(sets);
  const leftIn = byGlyph(edit.left);
  const reducedIn = byGlyph(edit.reduced);
  const kinksIn = byGlyph(edit.kinks);
  return sets.flatMap((set) => {
    const { glyph, layers, mismatch } = set;
    const isHere = ({ master }: { master: string }) => layers.some(({ name }) => name === master);
    const [left, reduced] = [leftIn(glyph).filter(isHere), reducedIn(glyph).filter(isHere)];
    const kinks = kinksIn(glyph).filter(({ masters: [master] }) => isHere({ master }));
    if (!set.after && !mismatch && left.length === 0) return [];
    const masters = layers.map(({ name }, m): Column => {
      const marksOf = (kind: "left" | "reduced", points: LeftPoint[]) =>
        points.flatMap(({ master, point }) => (master === name ? { kind, point } : []));
      const [before, after] = [false, true].map((isAfter) => outlineOf(set, m, isAfter));
      const marks = [...marksOf("reduced", reduced), ...marksOf("left", left)];
      return { label: name, isMaster: true, before, after, marks };
    });
    const columns = mismatch ? masters : columnsOf(set, masters, kinks);
    return { glyph, columns, mismatch, left, reduced, kinks };
  });
}
