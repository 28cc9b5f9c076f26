import { curvatureComb, type Errors, findArcs } from "@bezarc/core";
import { type Comb, magnifiedComb, trueComb } from "../../ui/comb.js";
import { themeColor } from "../../ui/dom.js";
import type { Built } from "./shapes.js";

export const GAIN = 20;
const TOOTH = 36;
/** In combs true to scale, the radius that gets such a tooth. */
const USUAL_RADIUS = 60;

function drawComb(scope: paper.PaperScope, { teeth, envelope }: Comb, strokeColor: string): void {
  const children = teeth.map((segments) => new scope.Path({ segments, insert: false }));
  new scope.CompoundPath({ children, strokeColor, strokeWidth: 0.3 });
  new scope.Path({ segments: envelope, strokeColor, strokeWidth: 1.3, strokeJoin: "round" });
}

/**
 * Styles a path, draws its comb, and gives its errors.
 * @param easedRadius A smooth corner is no arc, so its shape's combs are never magnified.
 */
export function showPath(
  scope: paper.PaperScope,
  combs: string,
  path: Built["ours"],
  name: string,
  easedRadius?: number,
): Errors[] {
  if (!path) return [];
  const strokeColor = themeColor(name);
  path.set({ strokeColor, strokeWidth: 2 }).bringToFront();
  const cubics = path.curves.map(({ values }) => ({ degree: 3, points: values }));
  const found = cubics.flatMap((cubic) => findArcs(cubic).map((each) => ({ ...each, cubic })));
  if (combs === "magnified" && !easedRadius) {
    for (const { cubic, arc } of found)
      drawComb(scope, magnifiedComb(cubic, arc, TOOTH, GAIN), strokeColor);
  } else if (combs !== "none" && cubics.length > 0) {
    const samples = cubics.flatMap((cubic) => curvatureComb(cubic, 64));
    const radius = combs === "magnified" && easedRadius ? easedRadius : USUAL_RADIUS;
    drawComb(scope, trueComb({ samples, closed: path.closed }, radius, TOOTH), strokeColor);
  }
  return easedRadius && "curvatureError" in path ? [path] : found;
}
