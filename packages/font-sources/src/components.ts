/** The contours that a glyph's components draw. */
import type { Matrix } from "@bezarc/core";
import { compose, transformPoint } from "@bezarc/core/adapter";
import { IDENTITY, incompatibility } from "@bezarc/core/internal";
import {
  type Component,
  type Family,
  type Layer,
  MOST_NESTED,
  MOST_PLACED,
  type SourceDrawing,
} from "./family.js";
import { type ReadContour, readContour, type SourcePoint } from "./read-contours.js";

/** A contour of some glyph, where a component draws it. */
export interface PlacedContour extends ReadContour {
  glyph: string;
  /** Its index in that glyph. */
  index: number;
  isReversed: boolean;
}

/** A closed contour the other way round, from the same node. */
function reversed(points: SourcePoint[]): SourcePoint[] {
  const nodes = points.filter(({ type }) => type !== "offcurve");
  // A node names the segment that ends there, which is now the one that began there.
  const typed = points.map((point) => {
    const at = nodes.indexOf(point);
    return at < 0 ? point : { ...point, type: nodes[(at + 1) % nodes.length].type };
  });
  const first = Math.max(points.indexOf(nodes[0]), 0);
  return typed.map((_, i) => typed.at(first - i) as SourcePoint);
}

function placedContours({ name: glyph, contours }: SourceDrawing, matrix: Matrix): PlacedContour[] {
  return contours.map(({ points, closed }, index) => {
    const placed = points.map(({ type, smooth, ...point }) => ({
      ...transformPoint(point, matrix),
      type,
      smooth,
    }));
    // A build turns a mirrored contour round, so that it still adds to the others.
    const isReversed = closed && matrix[0] * matrix[3] < matrix[1] * matrix[2];
    return { ...readContour(isReversed ? reversed(placed) : placed), glyph, index, isReversed };
  });
}

/** Undefined if a base is missing at this place, or is drawn in a way that only a build knows. */
function contoursOf(component: Component, layer: Layer): PlacedContour[] | undefined {
  const contours: PlacedContour[] = [];
  const bases = new Map<string, SourceDrawing | undefined>();
  let visits = 0;
  const add = (
    { base, matrix: own, isSmart }: Component,
    outer: Matrix,
    depth: number,
  ): boolean => {
    if (isSmart || depth > MOST_NESTED || Math.max(++visits, contours.length) > MOST_PLACED)
      return false;
    if (!bases.has(base)) bases.set(base, layer.base(base));
    const drawing = bases.get(base);
    if (!drawing || drawing.fixed.size > 0) return false;
    const matrix = compose(outer, own);
    contours.push(...placedContours(drawing, matrix));
    return drawing.parts.every((part) => add(part, matrix, depth + 1));
  };
  return add(component, IDENTITY, 0) ? contours : undefined;
}

/** For each component its contours in each layer, or undefined if those would not interpolate as the component does. */
export function componentContours(
  family: Family,
  layers: Layer[],
): (PlacedContour[][] | undefined)[] {
  return layers[0].drawing.parts.map((_, i) => {
    const masters = layers.map((layer) => contoursOf(layer.drawing.parts[i], layer));
    if (!masters.every((own) => own !== undefined)) return undefined;
    const bases = new Set(masters[0].map(({ glyph }) => glyph));
    const hasLayersAlike = (base: string) =>
      family
        .layerSets(base)
        .some((set) => set.every(({ master }) => layers.some((own) => own.master === master)));
    const outlines = masters.map((contours) => ({ contours, parts: [] }));
    const names = layers.map(({ name }) => name);
    return [...bases].every(hasLayersAlike) && !incompatibility(outlines, names)
      ? masters
      : undefined;
  });
}

/** A circle's radii may differ by this share before it looks stretched. */
const STRETCH = 0.03;

function stretches([a, b, c, d]: Matrix): boolean {
  const [even, odd] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
  return 2 * Math.min(even, odd) > STRETCH * Math.max(even, odd);
}

/** Whether a component, or one within it, makes an ellipse of a circle. */
export function isStretched({ base, matrix }: Component, layer: Layer): boolean {
  if (stretches(matrix)) return true;
  // A set's loop reaches what is added on the way, and each base once.
  const bases = new Set([base]);
  for (const name of bases) {
    for (const part of layer.base(name)?.parts ?? []) {
      if (stretches(part.matrix)) return true;
      bases.add(part.base);
    }
  }
  return false;
}
