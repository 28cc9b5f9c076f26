import type { Beziers, Point } from "./types.js";

export const MOST_PIECES = 65536;

/** The error for a bad argument: a TypeError unless the value is at least a number. */
export function invalid(name: string, expected: string, value: unknown): Error {
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  const Kind = typeof value === "number" ? RangeError : TypeError;
  return new Kind(`${name} must be ${expected}, not ${shown}`);
}

/** Throws unless the value is a finite number. */
export function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw invalid(name, "a finite number", value);
}

/** Throws unless the value is a finite number, and 0 or more. */
export function checkLength(name: string, value: number): void {
  if (!(Number.isFinite(value) && value >= 0))
    throw invalid(name, "finite and not negative", value);
}

/** Throws unless the value is a finite number above 0. */
export function checkPositive(name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) throw invalid(name, "finite and positive", value);
}

/** Throws unless the value is an object. */
export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null) throw invalid(name, "an object", value);
}

/** Throws for the first of some settings that is given, and says why it may not be. */
export function checkAbsent(options: object, names: string[], reason: string): void {
  const given = names.find((name) => Reflect.get(options, name) !== undefined);
  if (given) throw new RangeError(`${given} has no effect in ${reason}`);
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

export function checkBeziers(name: string, curves: Beziers): void {
  if (!curves?.points) throw invalid(name, "curves { degree, points }", curves);
  const { degree, points } = curves;
  if (!(Number.isInteger(degree) && degree > 0)) {
    throw invalid(`${name}.degree`, "a whole number above 0", degree);
  }
  if (points.length < 2 || (points.length - 2) % (2 * degree) !== 0) {
    throw invalid(
      `${name}.points.length`,
      `2 more than a multiple of ${2 * degree}`,
      points.length,
    );
  }
  const bad = points.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) checkFinite(`${name}.points[${bad}]`, points[bad]);
}

export function checkCount(name: string, value: number): void {
  if (!(Number.isInteger(value) && value > 0 && value <= MOST_PIECES)) {
    throw invalid(name, "a whole number from 1 to the limit of 65,536", value);
  }
}

/** Throws unless the value is a number from 0 to 1. */
export function checkShare(name: string, value: number): void {
  if (!(typeof value === "number" && value >= 0 && value <= 1)) {
    throw invalid(name, "from 0 to 1", value);
  }
}

export function checkFlag(name: string, value: boolean): void {
  if (typeof value !== "boolean") throw invalid(name, "true or false", value);
}
