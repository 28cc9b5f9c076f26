import type { Bezier } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";

/**
 * Where the node between two cubics makes their curvatures agree. If the far handles lie d₀ and d₁
 * off the line of the near ones, it divides that line as √d₀ : √d₁. No such place exists at an
 * inflection, where they lie on opposite sides.
 */
export function harmonicNode(before: Bezier, after: Bezier): Point | undefined {
  const x = before[4];
  const y = before[5];
  const dx = after[2] - x;
  const dy = after[3] - y;
  const d0 = dx * (before[3] - y) - dy * (before[2] - x);
  const d1 = dx * (after[5] - y) - dy * (after[4] - x);
  const share = 1 / (1 + Math.sqrt(d1 / d0));
  return share > 0 && share < 1 ? { x: x + share * dx, y: y + share * dy } : undefined;
}
