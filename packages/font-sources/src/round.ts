/** Rounds the layers of one glyph, as its ink. */
import {
  type GlyphHost,
  type GridOperation,
  interpolatedPairs,
  type Node,
  originOf,
  touchingAmong,
} from "@bezarc/core/internal";
import { componentContours, isStretched } from "./components.js";
import type { SetEdit } from "./edit.js";
import type { Family, Layer } from "./family.js";
import type { ReadContour } from "./read-contours.js";

export interface SetRounding {
  run: GridOperation;
  degree: 2 | 3 | undefined;
  keepsOverlaps: boolean;
  radiiOf(glyph: string, layer: Layer): ReturnType<NonNullable<GlyphHost["radiiOf"]>>;
  /** The nodes of a glyph that would leave a notch in some composite, each as "contour segment". */
  notches(glyph: string): Set<string> | undefined;
}

/** The components that must be drawn out, with their contours in each layer. */
export function componentsToDraw(family: Family, layers: Layer[]) {
  const { parts, contours } = layers[0].drawing;
  const stretched = parts.map((_, i) =>
    layers.some((layer) => isStretched(layer.drawing.parts[i], layer)),
  );
  const isAlone = parts.length === 1 && contours.length === 0;
  if (parts.length === 0 || (isAlone && !stretched[0])) return [];
  const all = componentContours(family, layers);
  const touching = layers.map(({ drawing }, m) =>
    touchingAmong([drawing.contours, ...all.map((own) => own?.[m] ?? [])]),
  );
  return all.flatMap((masters, index) => {
    const touches = touching.some((own) => own[index + 1]);
    return masters && (touches || stretched[index]) ? { index, masters, touches } : [];
  });
}

export function roundSet(
  family: Family,
  glyph: string,
  layers: Layer[],
  rounding: SetRounding,
): SetEdit {
  const keepsOverlaps =
    rounding.keepsOverlaps || layers.some(({ drawing }) => drawing.keepsOverlaps);
  const found = componentsToDraw(family, layers);
  const own = layers.map(({ drawing }) => drawing.contours);
  const drawn = layers.map((_, m): ReadContour[] => found.flatMap(({ masters }) => masters[m]));
  const contours = keepsOverlaps ? own : own.map((each, m) => [...each, ...drawn[m]]);
  const notches = rounding.notches(glyph);
  const holds = (node: Node) => {
    const { kind, contour, segment } = originOf(node);
    if (kind !== "given") return undefined;
    const isFixed = layers.some(({ drawing }) => {
      const point = drawing.contours[contour]?.owned.at(segment - 1)?.at(-1);
      return point && drawing.fixed.has(point);
    });
    return isFixed ? "fixed" : notches?.has(`${contour} ${segment}`) ? "touching" : undefined;
  };
  const host: GlyphHost = {
    holds: notches || layers.some(({ drawing }) => drawing.fixed.size > 0) ? holds : undefined,
    radiiOf: (m) => rounding.radiiOf(glyph, layers[m]),
    keepsOverlaps,
    surroundings: keepsOverlaps ? drawn : undefined,
    erasesOpenCorners: family.erasesOpenCorners,
    neighbours: interpolatedPairs(layers.map(({ position }) => position)),
  };
  const edit = rounding.run(contours, host, rounding.degree);
  return { ...edit, contours, drawnOut: keepsOverlaps ? [] : found.map(({ index }) => index) };
}
