/** A quarter circle between level tangents, which gets the very handles that a pen gives it. */
import type { Arc } from "../../arc/arc.js";
import { transformArc } from "../../arc/transform.js";
import { controls } from "../../base/bezier.js";
import { distance, minus } from "../../base/vector.js";
import type { GridSettings } from "../settings.js";
import { fitOnGrid } from "./fit.js";
import { isLevel } from "./levels.js";
import type { Link } from "./links.js";
import { snapPoint } from "./snap.js";

/** Its one cubic, with every point held. Undefined for any other arc, and for one off the grid. */
export function quarterLink(arc: Arc, { grid, fit, placed }: GridSettings): Link | undefined {
  const ends = [arc.from, arc.to];
  const isQuarter = Math.abs(arc.sweep) < 2 && ends.every((end) => isLevel(minus(end, arc.center)));
  const fits = ends.every((end) => distance(end, snapPoint(end, grid)) <= 1e-9 * grid);
  if (grid === 0 || !isQuarter || !fits) return undefined;

  const origin = snapPoint(arc.center, grid);
  const key = ends.map((end) => Object.values(snapPoint(minus(end, origin), grid))).join();
  if (!placed.has(key)) {
    const { curves } = fitOnGrid(transformArc(arc, [1, 0, 0, 1, -origin.x, -origin.y]), grid, fit);
    placed.set(key, curves.map(controls));
  }
  const [cubic, ...others] = placed.get(key) ?? [];
  if (cubic.length !== 4 || others.length > 0) return undefined;
  const points = cubic.map(({ x, y }) => snapPoint({ x: origin.x + x, y: origin.y + y }, grid));
  return { points: points.map(({ x, y }) => ({ x, y, holdsX: true, holdsY: true })), cubic: true };
}
