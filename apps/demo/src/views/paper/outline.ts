/** A drawn outline, which keeps its sharp corners and is rounded by a live effect. */
import type { PaperArcs } from "@bezarc/paper";

interface Rounding {
  radius: number;
  smoothing: number;
  selectedOnly: boolean;
}

export const MOST_POINTS = 400;
/** In degrees, how far each side leaves the line between its corners. */
const BOW = 8;

export function addRoundingEffect({ Effect }: paper.PaperScope, arcs: PaperArcs): void {
  new Effect({
    type: "round",
    parameters: { radius: { value: 0 }, smoothing: { value: 0 }, selectedOnly: { value: false } },
    onApply(this: Rounding, { art }: { art: paper.Item }) {
      const { radius, smoothing, selectedOnly } = this;
      arcs.filletCorners(art, {
        radius: selectedOnly ? ({ anchor }) => (anchor?.selected ? radius : 0) : radius,
        smoothing,
      });
      return art.parent ?? art;
    },
  });
}

export const codeOf = ({ radius, smoothing, selectedOnly }: Rounding): string => `new paper.Effect({
  type: "round",
  parameters: { radius: { value: 0 } },
  onApply({ art }) {
    const radius = ${selectedOnly ? "({ anchor }) => (anchor?.selected ? this.radius : 0)" : "this.radius"};
    arcs.filletCorners(art, { radius, smoothing: ${smoothing} });
    return art.parent ?? art;
  },
});
outline.addEffect({ type: "round", parameters: { radius: ${radius} } });`;

export function outlineThrough(
  { Path }: paper.PaperScope,
  points: number[][],
  selected: boolean[],
  rounding: Rounding,
): paper.Path {
  const path = new Path({ segments: points, closed: true });
  for (const curve of path.curves) {
    const third = curve.point2.subtract(curve.point1).divide(3);
    curve.handle1 = third.rotate(-BOW, [0, 0]);
    curve.handle2 = third.rotate(180 + BOW, [0, 0]);
  }
  for (const [i, segment] of path.segments.entries()) segment.selected = selected[i];
  // The view draws its own handles.
  path.selectedColor = "transparent" as unknown as paper.Color;
  path.addEffect({ type: "round", parameters: rounding });
  return path;
}

/** The corners of a star round a point. */
export const starAround = ([x, y]: number[], count: number, radii: number[]): number[][] =>
  Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / count, radii[i % 2]];
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)].map(Math.round);
  });
