/** Paper reads what it does not understand as 0. These checks refuse it first. */
import { checkFinite, checkLength, invalid } from "@bezarc/core/adapter";
import type { Scope } from "./scope.js";

/** An object is a point or a size to Paper if it has one of these. */
const LEADING_KEYS = ["x", "width", "angle", "angleInRadians"];
const NUMBER_KEYS = [...LEADING_KEYS, "y", "height", "length"];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** By Paper's rule, which admits objects from another realm. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && value.constructor?.name === "Object";

export const isPair = (value: object): boolean => LEADING_KEYS.some((key) => key in value);

/** As a number, or as text that Paper turns into one. */
function checkNumeric(name: string, value: unknown): void {
  const isText = typeof value === "string" && value.trim() !== "";
  if (!(isText && Number.isFinite(Number(value)))) checkFinite(name, value as number);
}

/** Checks the numbers of an object that are named as a point's or a size's are. */
export function checkCoordinates(prefix: string, value: object): void {
  for (const key of NUMBER_KEYS) {
    if (key in value) checkFinite(prefix + key, Reflect.get(value, key));
  }
}

/** Checks one argument that is, or begins, a point or a size. */
export function checkPair(name: string, value: unknown): void {
  if (value === undefined || value === null) throw invalid(name, "given", value);
  const list = typeof value === "string" ? value.split(/[\s,]+/) : value;
  if (typeof value === "number") {
    checkFinite(name, value);
  } else if (Array.isArray(list) && list.length > 0) {
    for (let i = 0; i < list.length; i++) {
      if (!Number.isFinite(list[i])) checkNumeric(`${name}[${i}]`, list[i]);
    }
  } else if (isObject(value) && isPair(value)) {
    checkCoordinates(`${name}.`, value);
  } else {
    throw invalid(name, "a number, two of them, or an object with x and y", value);
  }
}

export function checkRadii({ width, height }: paper.Size): void {
  checkLength("radius", width);
  checkLength("radius", height);
}

/** Checks whatever Paper's Rectangle would read from an object, and says if there is anything. */
export function checkRectangleKeys(scope: Scope, value: Record<string, unknown>): boolean {
  const keys = Object.keys(value).filter((key) => {
    const known = key in scope.Rectangle.prototype || key === "from" || key === "to";
    return known && value[key] !== undefined;
  });
  for (const key of keys) checkPair(key, value[key]);
  checkCoordinates("", value);
  return keys.length > 0 || ["x", "y", "width", "height"].some((key) => key in value);
}

/** Checks one argument that is a rectangle, or a part of one. */
export function checkRectangle(scope: Scope, value: unknown): void {
  if (!(isPlain(value) && checkRectangleKeys(scope, value))) checkPair("rectangle", value);
}

/** Whether an array or a plain object is more than a point. */
export function isWholeRectangle(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 4;
  return isPlain(value) && (!isPair(value) || ("x" in value && "width" in value));
}
