import type { Point } from "./types.js";

/** The error for a bad argument: a TypeError unless the value is at least a number. */
export function invalid(name: string, expected: string, value: unknown): Error {
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  const Kind = typeof value === "number" ? RangeError : TypeError;
  return new Kind(`${name} must be ${expected}, not ${shown}`);
}

export function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw invalid(name, "a finite number", value);
}

export function checkLength(name: string, value: number): void {
  if (!(Number.isFinite(value) && value >= 0))
    throw invalid(name, "finite and not negative", value);
}

export function checkPositive(name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) throw invalid(name, "finite and positive", value);
}

export function checkPoint(name: string, point: Point): void {
  if (typeof point !== "object" || point === null) throw invalid(name, "a point { x, y }", point);
  if (!Number.isFinite(point.x)) checkFinite(`${name}.x`, point.x);
  if (!Number.isFinite(point.y)) checkFinite(`${name}.y`, point.y);
}

/** Checks numbers that are named by their keys. */
export function checkAllFinite(values: Record<string, number>): void {
  for (const name in values) checkFinite(name, values[name]);
}
