export const TAU = 2 * Math.PI;

/** The dust that rounding leaves on a number of order one. */
export const DUST = 4 * Number.EPSILON;

/** The cosine, exactly 0 where the angle is an odd multiple of π/2 but for rounding. */
export function cosine(angle: number): number {
  const value = Math.cos(angle);
  return Math.abs(value) < Math.min(DUST * Math.abs(angle), 1e-9) ? 0 : value;
}

/** The sine, exactly 0 where the angle is a multiple of π but for rounding. */
export function sine(angle: number): number {
  const value = Math.sin(angle);
  return Math.abs(value) < Math.min(DUST * Math.abs(angle), 1e-9) ? 0 : value + 0;
}

/** The same angle in [0, 2π). */
export const wrap = (angle: number): number => angle - TAU * Math.floor(angle / TAU);

/** The same angle, by whole turns as near to a rough one as it gets. */
export const unwrap = (angle: number, rough: number): number =>
  angle + TAU * Math.round((rough - angle) / TAU);
