/** A `Path`, a `Shape` or a `ShapePath` as one shape for core. */
import type { FillRule, Options } from "@bezarc/core";
import type { Contour } from "@bezarc/core/adapter";
import { type Host, islandsOf } from "@bezarc/core/internal";
import { isShapePath, pathsOf, type ThreeOutline } from "./copy-paths.js";
import { type PathReading, readContours } from "./read-contours.js";

export interface OutlineReading {
  contours: Contour[];
  /** How many of them each path has. */
  counts: number[];
  sources: PathReading["sources"];
  host: Host;
}

const paints = (paint: unknown) => typeof paint === "string" && paint !== "none";

/** The rule that SVGLoader has found, or else nonzero. */
export const ruleOf = (outline: ThreeOutline): FillRule =>
  isShapePath(outline) && Object(outline.userData?.style).fillRule === "evenodd"
    ? "evenodd"
    : "nonzero";

/** A shape is filled, and so is what SVGLoader has found to have a fill and no stroke. */
export function fillOf(outline: ThreeOutline): FillRule | undefined {
  if (!isShapePath(outline)) return "holes" in outline ? "nonzero" : undefined;
  const style: Record<string, unknown> = Object(outline.userData?.style);
  if (!paints(style.fill) || (paints(style.stroke) && style.strokeWidth !== 0)) return undefined;
  return ruleOf(outline);
}

export function readOutline(
  outline: ThreeOutline,
  fill: FillRule | undefined,
  options: Options,
): OutlineReading {
  const isShape = "holes" in outline;
  const readings = pathsOf(outline).map((path) =>
    readContours(path, isShape || fill !== undefined, options),
  );
  const contours = readings.flatMap((reading) => reading.contours);
  const sources = new Map(readings.flatMap((reading) => [...reading.sources]));
  const isForeign = (contour: number, segment: number) => {
    const { segments } = contours[contour];
    return sources.get(segments.at(segment % segments.length) as object)?.foreign === true;
  };
  const host: Host = {
    fill,
    holes: isShape
      ? readings.flatMap((reading, i) => reading.contours.map(() => i > 0))
      : undefined,
    holds: ({ kind, contour, segment }) =>
      isForeign(contour, segment) || (kind === "given" && isForeign(contour, segment - 1))
        ? "fixed"
        : undefined,
    // A path has room for one outline, and a shape for one with its holes.
    accepts: (ink) =>
      isShapePath(outline) || ink.length === 1 || (isShape && islandsOf(ink).length === 1),
  };
  return { contours, counts: readings.map((reading) => reading.contours.length), sources, host };
}
