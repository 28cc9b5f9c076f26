/** The contours that a glyph's components draw. */
import type { Matrix } from "@bezarc/core";
import { compose, transformPoint } from "@bezarc/core/adapter";
import { IDENTITY, incompatibility } from "@bezarc/core/internal";
import type { Component, Family, Layer } from "./family.js";
import { type ReadContour, readContour, type SourcePoint } from "./read-contours.js";

const MOST_NESTED = 32;
const MOST_CONTOURS = 4096;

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

/** Undefined if a base is missing at this place, or is drawn in a way that only a build knows. */
function contoursOf(
  { base, matrix: own, isSmart }: Component,
  outer: Matrix,
  layer: Layer,
  depth: number,
): PlacedContour[] | undefined {
  const drawing = isSmart || depth > MOST_NESTED ? undefined : layer.base(base);
  if (!drawing || drawing.fixed.size > 0) return undefined;
  const matrix = compose(outer, own);
  const contours = drawing.contours.map(({ points, closed }, index): PlacedContour => {
    const placed = points.map(({ type, smooth, ...point }) => ({
      ...transformPoint(point, matrix),
      type,
      smooth,
    }));
    // A build turns a mirrored contour round, so that it still adds to the others.
    const isReversed = closed && matrix[0] * matrix[3] < matrix[1] * matrix[2];
    return {
      ...readContour(isReversed ? reversed(placed) : placed),
      glyph: base,
      index,
      isReversed,
    };
  });
  for (const part of drawing.parts) {
    const inner = contoursOf(part, matrix, layer, depth + 1);
    if (!inner || contours.push(...inner) > MOST_CONTOURS) return undefined;
  }
  return contours;
}

/** For each component its contours in each layer, or undefined if those would not interpolate as the component does. */
export function componentContours(
  family: Family,
  layers: Layer[],
): (PlacedContour[][] | undefined)[] {
  return layers[0].drawing.parts.map((_, i) => {
    const masters = layers.map((layer) => contoursOf(layer.drawing.parts[i], IDENTITY, layer, 0));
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

/** Whether a component, or one within it, makes an ellipse of a circle. */
export function isStretched(
  { base, matrix: [a, b, c, d] }: Component,
  layer: Layer,
  depth = 0,
): boolean {
  const [even, odd] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
  if (2 * Math.min(even, odd) > STRETCH * Math.max(even, odd)) return true;
  return (
    depth < MOST_NESTED &&
    (layer.base(base)?.parts.some((part) => isStretched(part, layer, depth + 1)) ?? false)
  );
}
