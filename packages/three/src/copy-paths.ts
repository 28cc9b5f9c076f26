/** What the operations on 2D paths take, and the copies that they work on. */
import type { Errors } from "@bezarc/core";
import { invalid, worstOf } from "@bezarc/core/adapter";
import { Curve, type CurvePath, type Path, type ShapePath, type Vector2 } from "three";
import { errorsOf, errorsWithin } from "./draw-contours.js";
import { type AnyPath, isPath } from "./kinds.js";

/** A `Path`, a `Shape` with its holes, or the `ShapePath` that SVGLoader gives for an element. */
export type ThreeOutline = CurvePath<Vector2> | ShapePath;

/** A `Shape` with its holes, a `Path`, SVGLoader's `ShapePath`, or a list of them. */
export type ThreeOutlines = ThreeOutline | readonly ThreeOutline[];

/** The copy of an outline with its errors, or a list of such copies. */
export type Copied = (ThreeOutline & Errors) | (ThreeOutline & Errors)[];

export const isShapePath = (outline: ThreeOutline): outline is ShapePath =>
  Array.isArray((outline as ShapePath | undefined)?.subPaths);

/** A shape and its holes, or the subpaths of a `ShapePath`. */
export const pathsOf = (outline: ThreeOutline): AnyPath[] =>
  isShapePath(outline) ? outline.subPaths : [outline, ...((outline as AnyPath).holes ?? [])];

/** The worst errors that earlier calls have left on an outline or on any of its paths. */
export const errorsIn = (outline: ThreeOutline): Errors =>
  pathsOf(outline).map(errorsWithin).reduce(worstOf, errorsOf(outline));

/** `clone` would reset a user's own kind of curve that has no `copy`, so such a curve is shared. */
function copyCurve(curve: Curve<Vector2>): Curve<Vector2> {
  const { clone, copy } = Curve.prototype;
  if (curve.clone === clone && curve.copy === copy) return curve;
  if (!isPath(curve)) return curve.clone();
  const { curves, holes } = curve as AnyPath;
  const bare: AnyPath = Object.assign(Object.create(curve), { curves: [], holes: [] });
  const copied = Object.assign(bare.clone(), { curves: curves.map(copyCurve) });
  return Object.assign(
    copied,
    holes && { holes: holes.map(copyCurve) },
    "distanceError" in curve && errorsOf(curve),
  );
}

function copyOutline(outline: ThreeOutline): ThreeOutline {
  if (isShapePath(outline)) {
    const { color, currentPath, userData } = outline;
    const subPaths = outline.subPaths.map(copyCurve);
    return Object.assign(Object.create(Object.getPrototypeOf(outline)), outline, {
      color: color.clone(),
      subPaths,
      currentPath: subPaths[outline.subPaths.indexOf(currentPath as Path)] ?? null,
      userData: { ...userData },
    });
  }
  return copyCurve(outline) as ThreeOutline;
}

/** One outline or a list of them, as a list. */
export function checkedOutlines(given: ThreeOutlines): ThreeOutline[] {
  const outlines: ThreeOutline[] = Array.isArray(given) ? given : [given];
  const bad = outlines.findIndex((outline) => !isShapePath(outline) && !isPath(outline));
  if (bad < 0) return outlines;
  const name = Array.isArray(given) ? `paths[${bad}]` : "path";
  throw invalid(name, "a Path, a Shape, a ShapePath or a list of them", outlines[bad]);
}

/** Copies each outline, has `change` work on the copy, and gives that its errors. */
export function changeCopies(given: ThreeOutlines, change: (copy: ThreeOutline) => Errors): Copied {
  const copies = checkedOutlines(given).map((outline) => {
    const copy = copyOutline(outline);
    const before = errorsIn(copy);
    return Object.assign(copy, worstOf(before, change(copy)));
  });
  return Array.isArray(given) ? copies : copies[0];
}
