/** Up to here powers of ten are exact, so one division by them gives the nearest double. */
export const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, i) =>
  Number(`1e${i}`),
);

/** Below this, a double holds every whole number, and their differences too. */
const EXACT = 2 ** 50;

/** The nearest number with so many decimals, or the same if a double has no more than that. */
export function round(value: number, decimals: number): number {
  if (decimals >= POWERS_OF_TEN.length) return value;
  const scale = POWERS_OF_TEN[decimals];
  const units = Math.floor(value * scale + 0.5);
  return Math.abs(units) < EXACT ? units / scale : value;
}

/** Prints a sum of written numbers, without the dust that adding them up left. */
export const printSum = (value: number): string => String(Number(value.toPrecision(15)));

/** The fewest decimals, and at least `least`, that write a number exactly. */
export function decimalsOf(value: number, least: number): number {
  let decimals = least;
  while (round(value, decimals) !== value) decimals++;
  return decimals;
}
