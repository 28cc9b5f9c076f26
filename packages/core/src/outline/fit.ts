/** From exact parts to Béziers. */
import type { Arc } from "../arc/arc.js";
import { type Bezier, piecesOf } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";
import type { Errors, Options, Spline } from "../base/types.js";
import { approximate } from "../fit/approximate.js";
import { type Fit, isBend, type Part } from "./bend.js";
import type { Contour } from "./contour.js";
import { isBezier, lineBetween } from "./segment.js";

/** `approximate`, or a part of it that makes a smaller bundle. */
export type Solver = (arc: Arc, options: Options) => Spline;

export const fitArc = (arc: Arc, options: Options): Fit => fitArcBy(approximate, arc, options);

/** An arc that is not curved is a line or nothing, unless `pieces` asks for so many curves. */
export function fitArcBy(solver: Solver, arc: Arc, options: Options): Fit {
  const { degree, points, curvatureError, distanceError } = solver(arc, options);
  const { kind } = arc;
  const { pieces } = options;
  let curves: Bezier[] = piecesOf({ degree, points });
  if (kind === "straight" && !pieces) curves = [lineBetween(arc.from, arc.to)];
  if (kind === "empty" && pieces)
    curves = Array(pieces).fill(
      Array(degree + 1)
        .fill(points)
        .flat(),
    );
  return { curves, curvatureError, distanceError };
}

/** A fit for each part that is no Bézier. A corner is measured only when an error is read, since that is most of the work. */
export function fitParts(
  parts: Part[],
  options: Options,
  arcFit: (arc: Arc, index: number) => Fit = (arc) => fitArc(arc, options),
): (Fit | undefined)[] {
  // Arcs come first, since a corner beside one has to match the curve that stands for it.
  const arcs = parts.map((part, i) =>
    isBezier(part) || isBend(part) ? undefined : arcFit(part, i),
  );
  return parts.map((part, i) => {
    if (!isBend(part)) return arcs[i];
    const before = arcs.at(i - 1)?.curves.at(-1);
    const after = arcs[(i + 1) % arcs.length]?.curves[0];
    return part.fit(options, [
      before && curvatureAtEnd(before, 1),
      after && curvatureAtEnd(after, 0),
    ]);
  });
}

/** Gives something the worst errors of some fits, which are read only when its own are. */
export function withErrors<T extends object>(
  thing: T,
  fits: (Partial<Errors> | undefined)[],
): T & Errors {
  const worst = (kind: keyof Errors) => ({
    get: () => fits.reduce((error, fit) => Math.max(error, fit?.[kind] ?? 0), 0),
    enumerable: true,
    configurable: true,
  });
  const errors = { curvatureError: worst("curvatureError"), distanceError: worst("distanceError") };
  return Object.defineProperties(thing, errors) as T & Errors;
}

/**
 * A contour in lines and Béziers alone. Those that it had stay the same objects, and every joint
 * is shared bit for bit.
 * @param earlier The errors of the curves that it has from an earlier fit.
 */
export function fitContour(
  contour: Contour<Part> & Partial<Errors>,
  options: Options,
  earlier: Partial<Errors> = contour,
): Contour<Bezier> & Errors {
  const { start, closed } = contour;
  const fits = fitParts(contour.segments, options);
  const segments: Bezier[] = [];
  for (const [i, part] of contour.segments.entries()) {
    for (const curve of fits[i]?.curves ?? [part as Bezier]) segments.push(curve);
  }
  return withErrors({ start, segments, closed }, [earlier, ...fits]);
}
