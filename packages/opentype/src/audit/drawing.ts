/** One glyph as inline SVG, with its curvature comb, its nodes and numbered marks. */
import { curvatureComb, type Point } from "@bezarc/core";
import { type Bezier, type Contour, flattenSegment } from "@bezarc/core/adapter";
import { boxOf, chordOf, endOf, flipped, flippedData, hundredths } from "@bezarc/core/internal";

/** A node to point out. `kind` is its class. */
interface NodeMark {
  kind: string;
  point: Point;
}

/** As shares of the glyph's size. */
const USUAL_TOOTH = 0.06;
const LONGEST_TOOTH = 0.16;
const TOOTH_SPACING = 0.012;
const MARGIN = 0.18;
const MARK = 0.022;

/** The teeth, and the line through their tips, which steps where the curvature jumps. */
function combOf(curves: Bezier[], size: number): string {
  const combs = curves.map((points) => {
    const steps = Math.max(8, Math.ceil(chordOf(points) / (TOOTH_SPACING * size)));
    return curvatureComb({ degree: points.length / 2 - 1, points }, steps);
  });
  const bends = combs.flat().map(({ curvature }) => Math.abs(curvature));
  const usual = bends.sort((a, b) => a - b)[Math.floor(0.7 * bends.length)];
  let [teeth, tips] = ["", ""];
  for (const comb of combs) {
    for (const [i, { point, normal, curvature }] of comb.entries()) {
      const share = Math.min((USUAL_TOOTH * Math.abs(curvature)) / (usual || 1), LONGEST_TOOTH);
      const length = Math.sign(curvature) * share * size;
      const tip = flipped({ x: point.x + length * normal.x, y: point.y + length * normal.y });
      teeth += `M${flipped(point)} ${tip}`;
      tips += `${i === 0 ? "M" : " "}${tip}`;
    }
  }
  return `<path class="comb" d="${teeth}"/><path class="tips" d="${tips}"/>`;
}

function markOf(marks: NodeMark[], index: number, radius: number): string {
  const { kind, point } = marks[index];
  const { x, y } = point;
  // Findings at one node have their numbers one above the other.
  const below = marks.slice(0, index).filter((other) => other.point.x === x && other.point.y === y);
  const ring = `<circle cx="${hundredths(x)}" cy="${hundredths(-y)}" r="${hundredths(radius)}"/>`;
  const place = `x="${hundredths(x + 1.2 * radius)}" y="${hundredths(-y - (1.2 + 2.2 * below.length) * radius)}"`;
  return `<g class="${kind}">${ring}<text ${place} font-size="${hundredths(2.4 * radius)}">${index + 1}</text></g>`;
}

/** The contours must hold a segment. */
export function drawingOf(contours: Contour<Bezier>[], marks: NodeMark[]): string {
  const segments = contours.flatMap((contour) => contour.segments);
  const { left, right, bottom, top } = boxOf(segments.flatMap((each) => flattenSegment(each, 1)));
  const size = Math.max(right - left, top - bottom) || 1;
  const side = (1 + 2 * MARGIN) * size;
  const corner = flipped({ x: (left + right - side) / 2, y: (top + bottom + side) / 2 });
  const curves = segments.filter((segment) => segment.length > 4);
  const nodes = segments.map((segment) => `M${flipped(endOf(segment))}h0`);
  return [
    `<svg viewBox="${corner} ${hundredths(side)} ${hundredths(side)}" role="img" aria-label="The outline and its comb">`,
    `<path class="outline" d="${contours.map(flippedData).join("")}"/>`,
    combOf(curves, size),
    `<path class="nodes" d="${nodes.join("")}"/>`,
    ...marks.map((_, i) => markOf(marks, i, MARK * size)),
    "</svg>",
  ].join("");
}
