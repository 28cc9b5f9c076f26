/** A drawn outline as ot-builder takes it, with its box. */
import { sliceSegment } from "@bezarc/core/adapter";
import type { OutlineKind } from "../formats.js";
import { Ot } from "./library.js";

interface GlyphPoint {
  x: number;
  y: number;
  kind: number;
}

export type GlyphBox = Ot.Glyph.Stat.BoundingBox;

export interface GlyphShape {
  advance: number;
  contours: GlyphPoint[][];
  /** None for a blank glyph. */
  box: GlyphBox | undefined;
}

/** Every character of a font, by rising code point. */
export type Characters = [codePoint: number, shape: GlyphShape][];

const { Corner, Lead, Follow, Quad } = Ot.Glyph.PointType;
const { bezierCurveBoundingBox } = Ot.Glyph.Stat;

function knotsOf(ring: number[], outline: OutlineKind, lift: number): GlyphPoint[] {
  const knots: GlyphPoint[] = [];
  for (let i = 0; i < ring.length; i += 3) {
    const control = outline === "truetype" ? Quad : ring[i - 1] ? Lead : Follow;
    knots.push({ x: ring[i], y: ring[i + 1] + lift, kind: ring[i + 2] ? Corner : control });
  }
  return knots;
}

function extend(box: GlyphBox, x: number, y: number): void {
  box.xMin = Math.min(box.xMin, x);
  box.xMax = Math.max(box.xMax, x);
  box.yMin = Math.min(box.yMin, y);
  box.yMax = Math.max(box.yMax, y);
}

function boxOf(contours: GlyphPoint[][], withControls: boolean): GlyphBox {
  const [[{ x, y }]] = contours;
  const box = { xMin: x, xMax: x, yMin: y, yMax: y };
  for (const contour of contours) {
    for (const knot of contour) {
      if (withControls || knot.kind === Corner) extend(box, knot.x, knot.y);
    }
  }
  return box;
}

const isInside = ({ x, y }: GlyphPoint, box: GlyphBox) =>
  x >= box.xMin && x <= box.xMax && y >= box.yMin && y <= box.yMax;

/** The ends of a TrueType control point's curve, which are implied beside another such point. */
function endsOf(contour: GlyphPoint[], i: number): GlyphPoint[] {
  const { x, y } = contour[i];
  return [contour[i - 1], contour[i + 1] ?? contour[0]].map((knot) =>
    knot.kind === Corner ? knot : { x: (x + knot.x) / 2, y: (y + knot.y) / 2, kind: Quad },
  );
}

/** The four points of the curve that a control point leads. A quadratic is raised to a cubic. */
function cubicAt(contour: GlyphPoint[], i: number) {
  const { x, y, kind } = contour[i];
  if (kind === Lead)
    return [contour[i - 1], contour[i], contour[i + 1], contour[i + 2] ?? contour[0]];
  const [from, to] = endsOf(contour, i);
  const handle = (end: GlyphPoint) => ({ x: (end.x + 2 * x) / 3, y: (end.y + 2 * y) / 3 });
  return [from, handle(from), handle(to), to];
}

function inkBoxOf(contours: GlyphPoint[][]): GlyphBox {
  const box = boxOf(contours, false);
  for (const contour of contours) {
    for (let i = 1; i < contour.length; i++) {
      // A curve stays among its control points, so most cannot widen the box.
      if (isInside(contour[i], box)) continue;
      const [a, b, c, d] = cubicAt(contour, contour[i].kind === Follow ? i - 1 : i);
      const curve = bezierCurveBoundingBox(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y) as GlyphBox;
      extend(box, curve.xMin, curve.yMin);
      extend(box, curve.xMax, curve.yMax);
    }
  }
  return box;
}

function rounded(x: number, y: number, kind: number): GlyphPoint {
  return { x: Math.round(x), y: Math.round(y), kind };
}

/** What replaces a control point, so that its curve has a point at each extreme. */
function splitAtExtremes(contour: GlyphPoint[], i: number): GlyphPoint[] {
  const knot = contour[i];
  const [from, to] = endsOf(contour, i);
  const extremes = (["x", "y"] as const)
    .map((axis) => (from[axis] - knot[axis]) / (from[axis] - 2 * knot[axis] + to[axis]))
    .filter((t) => t > 0 && t < 1)
    .sort((a, b) => a - b);
  const curve = [from.x, from.y, knot.x, knot.y, to.x, to.y];
  const ends = [0, ...extremes, 1];
  const knots = ends.slice(1).flatMap((t, k) => {
    const [x0, y0, x1, y1] = sliceSegment(curve, ends[k], t) as number[];
    return [rounded(x0, y0, Corner), rounded(x1, y1, Quad)];
  });
  // An end that was implied must be written out, but only once.
  if (to.kind !== Corner) knots.push(rounded(to.x, to.y, Corner));
  return from.kind === Corner ? knots.slice(1) : knots;
}

/** @param lift How far it is moved up. */
export function shapeOf(
  advance: number,
  rings: number[][],
  outline: OutlineKind,
  lift = 0,
): GlyphShape {
  const contours = rings.map((ring) => knotsOf(ring, outline, lift));
  if (contours.length === 0) return { advance, contours, box: undefined };
  const ink = inkBoxOf(contours);
  if (outline === "cff") return { advance, contours, box: ink };

  // TrueType's box is by definition that of all points, so none may lie outside the ink's.
  for (const contour of contours) {
    for (let i = contour.length - 1; i > 0; i--) {
      if (!isInside(contour[i], ink)) contour.splice(i, 1, ...splitAtExtremes(contour, i));
    }
  }
  return { advance, contours, box: boxOf(contours, true) };
}
