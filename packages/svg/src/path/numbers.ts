/** Numbers as path data writes them: no leading zero, no trailing zeros. */
import { POWERS_OF_TEN } from "./scanner.js";

/** Below this, a double holds every whole number, and their differences too. */
const EXACT = 2 ** 50;

/** The nearest number with so many decimals, or the same if a double has no more than that. */
export function round(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals];
  const units = Math.round(value * scale);
  return Math.abs(units) < EXACT ? units / scale : value;
}

/** Prints a number with up to so many decimals, or with all its digits if it has no more. */
export function print(value: number, decimals: number): string {
  const units = Math.round(Math.abs(value) * POWERS_OF_TEN[decimals]);
  if (units === 0) return "0";
  if (!(units < EXACT)) return String(value).replace(/^(-?)0\./, "$1.");
  const digits = String(units).padStart(decimals, "0");
  const point = digits.length - decimals;
  let end = digits.length;
  while (end > point && digits[end - 1] === "0") end--;
  const fraction = end > point ? `.${digits.slice(point, end)}` : "";
  return (value < 0 ? "-" : "") + digits.slice(0, point) + fraction;
}

/** Prints a sum of written numbers, without the dust that adding them up left. */
export const printSum = (value: number): string => String(Number(value.toPrecision(15)));

/** The fewest decimals, and at least `least`, that write a number exactly. */
export function decimalsOf(value: number, least: number): number {
  let decimals = least;
  while (round(value, decimals) !== value) decimals++;
  return decimals;
}

/** A number with the space that it needs after another. */
export const spaced = (number: string): string => (number[0] === "-" ? number : ` ${number}`);
