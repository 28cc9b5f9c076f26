/** Where a shape's options can stand, and what Paper cannot do. */
import type { Options, PenOptions } from "@bezarc/core";
import { copyOptions } from "@bezarc/core/adapter";
import type { ItemProperties, Scope } from "./scope.js";
import { isObject, isPair } from "./values.js";

const KEYS = [
  "degree",
  "continuity",
  "minimize",
  "tolerance",
  "curvatureTolerance",
  "pieces",
  "smoothing",
] as const satisfies (keyof PenOptions)[];

export function checkDegree({ degree }: Options): void {
  if (degree === 4) throw new RangeError("degree must be 2 or 3, not 4: Paper stores cubics only");
}

/** A copy of the options in a shape's last argument, unless that is geometry. */
export function lastOptions(scope: Scope, last: unknown): PenOptions | undefined {
  if (!isObject(last) || Symbol.iterator in last || "className" in last || isPair(last)) return;
  const isPapers = (key: string) =>
    key in scope.Path.prototype || key in scope.Rectangle.prototype || key === "radius";
  // An application may keep options in one object with its other settings.
  const stray = KEYS.some((key) => key in last) ? undefined : Object.keys(last).find(isPapers);
  if (stray) throw new TypeError(`${stray} is no option: give it in one object with the geometry`);
  return { ...copyOptions(last), smoothing: (last as PenOptions).smoothing };
}

/** Takes out the options that stand among a shape's properties. */
export function moveOptions(properties: ItemProperties, options: PenOptions): void {
  for (const key of KEYS) {
    const value = properties[key];
    if (value === undefined) continue;
    if (options[key] !== undefined && options[key] !== value) {
      throw new TypeError(`${key} is given twice, as ${value} and as ${options[key]}`);
    }
    Object.assign(options, { [key]: value });
    properties[key] = undefined;
  }
}
