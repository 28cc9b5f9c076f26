/** The anchors that a build gives a glyph from its components, which it must keep when those are drawn out. */
import type { Point } from "@bezarc/core";
import { transformPoint } from "@bezarc/core/adapter";
import { boxOf } from "@bezarc/core/internal";
import {
  type Anchor,
  type Component,
  MOST_NESTED,
  type Redrawing,
  type SourceDrawing,
} from "./family.js";

export type Bases = (name: string) => SourceDrawing | undefined;
/** Gives the anchors to add to a redrawn glyph, or the reason why it must stay as it is. */
export type AnchorKeeper = (redrawing: Redrawing) => Anchor[] | string;

type Composite = Pick<SourceDrawing, "name" | "anchors" | "parts">;

/** What a glyph, or a component of it, shows to those that use it. */
interface Showing {
  anchors: Anchor[];
  /** The lower left and the upper right corner of its points. */
  box: Point[];
  /** The anchor that it is attached to, if it names one. */
  anchor?: Component["anchor"];
}

function cornersOf(points: Point[]): Point[] {
  if (points.length === 0) return [];
  const { left, right, bottom, top } = boxOf(points);
  return [
    { x: left, y: bottom },
    { x: right, y: top },
  ];
}

const isMark = ({ anchors }: Showing) => anchors.some(({ name }) => name.startsWith("_"));

/** By the rules that glyphsLib and ufo2ft share. */
function inherited({ name, anchors }: Composite, parts: Showing[]): Anchor[] {
  let bases = parts.filter((part) => !isMark(part));
  // In a mark that is made of marks, the one nearest the origin carries the others.
  if (bases.length === 0 && name.indexOf("_") > 0) {
    const away = ({ box: [corner] }: Showing) =>
      corner ? Math.hypot(corner.x, corner.y) : Infinity;
    bases = parts.toSorted((a, b) => away(a) - away(b)).slice(0, 1);
  }
  const found = new Map<string, Point>();
  for (const wanted of new Set(bases.flatMap((base) => base.anchors.map((each) => each.name)))) {
    if (anchors.some((own) => own.name.startsWith(wanted))) continue;
    const all = bases.flatMap((base) => base.anchors.find((each) => each.name === wanted) ?? []);
    for (const [i, at] of all.entries())
      found.set(all.length > 1 ? `${wanted}_${i + 1}` : wanted, at);
  }
  // A mark moves the anchor that it sits on to its own of that name.
  for (const mark of parts.filter((part) => !bases.includes(part))) {
    for (const at of mark.anchors) {
      const isAttached = mark.anchors.some((other) => other.name === `_${at.name}`);
      const target = mark.anchor && found.has(mark.anchor) ? mark.anchor : at.name;
      if (isAttached && found.has(target)) found.set(target, at);
    }
  }
  return [...found.keys()].sort().map((key) => ({ ...(found.get(key) as Point), name: key }));
}

function partsReader(bases: Bases) {
  const known = new Map<string, Showing | undefined>();
  function glyphOf(name: string, depth: number): Showing | undefined {
    if (known.has(name) || depth > MOST_NESTED) return known.get(name);
    // A glyph within itself adds nothing.
    known.set(name, undefined);
    const drawing = bases(name);
    if (!drawing) return undefined;
    const parts = partsOf(drawing, depth + 1);
    const points = [...drawing.contours.map((each) => each.points), ...parts.map(({ box }) => box)];
    const anchors = [...drawing.anchors, ...inherited(drawing, parts)];
    known.set(name, { anchors, box: cornersOf(points.flat()) });
    return known.get(name);
  }
  function partsOf({ parts }: Composite, depth = 0): Showing[] {
    return parts.flatMap(({ base, matrix, anchor }) => {
      const glyph = glyphOf(base, depth);
      if (!glyph) return [];
      const anchors = glyph.anchors.map((at) => ({ ...transformPoint(at, matrix), name: at.name }));
      return { anchors, box: cornersOf(glyph.box.map((at) => transformPoint(at, matrix))), anchor };
    });
  }
  return partsOf;
}

/** @param bases Undefined where a build propagates no anchors. */
export function anchorsToKeep(
  { drawing, drawnOut }: Redrawing,
  bases: Bases | undefined,
): ReturnType<AnchorKeeper> {
  if (!bases || drawnOut.length === 0) return [];
  const partsOf = partsReader(bases);
  const kept = inherited(drawing, partsOf(drawing));
  const after = {
    name: drawing.name,
    anchors: [...drawing.anchors, ...kept],
    parts: drawing.parts.filter((_, i) => !drawnOut.includes(i)),
  };
  const [gained] = inherited(after, partsOf(after));
  return gained ? `it would get the anchor ${gained.name} from a component that stays` : kept;
}
