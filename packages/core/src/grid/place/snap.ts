/** Coordinates on a font's grid. A spacing of 0 means no grid. */
import type { Point } from "../../base/types.js";

/** The nearest multiple of the spacing. Halves round up, whatever dust they carry. */
export const snap = (value: number, grid: number): number =>
  grid > 0 ? Math.round(value / grid + 1e-9) * grid + 0 : value;

export const snapPoint = ({ x, y }: Point, grid: number): Point => ({
  x: snap(x, grid),
  y: snap(y, grid),
});
