/** The sweep of an arc that is given by two angles and a direction. */
import { DUST, TAU, wrap } from "../base/angle.js";

/** At most one turn: what is left over after whole turns, or a full one if nothing is. */
export function sweepBetween(start: number, end: number, backwards: boolean): number {
  const sign = backwards ? -1 : 1;
  const ahead = sign * (end - start);
  if (ahead === 0) return 0;
  // a + 2π − a may round either way. Whole turns against the direction are drawn in full too.
  const noise = DUST * Math.max(Math.abs(start), Math.abs(end));
  const turns = Math.round(ahead / TAU);
  const whole = turns !== 0 && Math.abs(ahead - turns * TAU) <= noise;
  return sign * (whole ? TAU : wrap(ahead));
}

/** Canvas does not wrap an arc that runs past a full turn: it stops there. */
export function canvasSweep(start: number, end: number, counterclockwise: boolean): number {
  const sign = counterclockwise ? -1 : 1;
  return sign * (end - start) > TAU ? sign * TAU : sweepBetween(start, end, counterclockwise);
}
