const INTERVALS = 16;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** Each step narrows a peak by 0.62, and its height is off by the square of what remains. */
const CLIMB_STEPS = 14;

/** The greatest value on [0, 1] of a function that has few peaks and is not negative. */
export function maximum(f: (t: number) => number): number {
  const values: number[] = [];
  for (let i = 0; i <= INTERVALS; i++) values.push(f(i / INTERVALS));
  let top = Math.max(...values);
  const worthClimbing = 0.8 * top;
  for (let i = 0; i <= INTERVALS; i++) {
    const left = Math.max(i - 1, 0);
    const right = Math.min(i + 1, INTERVALS);
    if (values[i] > worthClimbing && values[i] >= values[left] && values[i] >= values[right]) {
      top = Math.max(top, climb(f, left / INTERVALS, right / INTERVALS));
    }
  }
  // NaN here comes from an overflow.
  return Number.isNaN(top) ? Infinity : top;
}

/** Golden-section search. `near` is the end of the bracket that is closer to the best point. */
function climb(f: (t: number) => number, near: number, far: number): number {
  let best = near + GOLDEN * (far - near);
  let top = f(best);
  for (let step = 0; step < CLIMB_STEPS; step++) {
    const t = best + GOLDEN * (far - best);
    const value = f(t);
    if (value > top) {
      near = best;
      best = t;
      top = value;
    } else {
      far = near;
      near = t;
    }
  }
  return top;
}
