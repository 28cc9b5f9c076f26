/** Numbers as sources spell them. */
import { malformed } from "./errors.js";

const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;
const MOST_COORDINATE = 1e9;

/** @param what How an error calls the value. */
export function finiteNumber(text: string, what: string, where: { line: number }): number {
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw malformed(`${what} must be a finite number, not "${text}"`, where);
}

export function coordinateIn(text: string, axis: string, where: { line: number }): number {
  const value = finiteNumber(text, axis, where);
  if (Math.abs(value) <= MOST_COORDINATE) return value;
  const error = new RangeError(`${axis} must be within the limit of ±1e9, not ${value}`);
  throw Object.assign(error, { line: where.line });
}
