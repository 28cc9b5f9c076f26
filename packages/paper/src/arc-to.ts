import { type Arc, arcThrough, bulgeArc, type Errors, endpointArc, type Point } from "@bezarc/core";
import { invalid } from "@bezarc/core/adapter";
import type { Arguments } from "./arguments.js";
import { extendPath } from "./draw-contours.js";
import { drawAsPaper } from "./drawing.js";

/** Undefined where the ends are one point, for which SVG and Paper draw nothing. */
function readSvgArc(from: Point, to: Point, args: Arguments): Arc | undefined {
  // Two numbers in a row are a radius and a rotation, unless a third follows.
  const isScalar = typeof args.rest[0] === "number" && args.rest.length < 5;
  const scalar = isScalar ? args.number("radius") : undefined;
  const { width, height } = scalar === undefined ? args.radii() : { width: scalar, height: scalar };
  const arc = endpointArc({
    from,
    to,
    radius: { x: Math.abs(width), y: Math.abs(height) },
    rotation: (args.number("rotation") * Math.PI) / 180,
    sweepFlag: Boolean(args.take("clockwise")),
    largeArc: Boolean(args.take("large")),
  });
  return arc.kind === "empty" && args.options.pieces === undefined ? undefined : arc;
}

/** Tells the three forms apart as Paper does. Clockwise on screen is a positive sweep. */
function readArc(from: Point, args: Arguments): Arc | undefined {
  const first = args.point("to");
  const [next = true] = args.rest;
  if (typeof next === "boolean") {
    args.take("clockwise");
    return bulgeArc(from, first, next ? 1 : -1);
  }
  if (args.rest.length <= 2) return arcThrough(from, first, args.point("to"));
  return readSvgArc(from, first, args);
}

/** As in Paper, a compound path draws on with its last child. */
export function arcTo(item: paper.PathItem, args: Arguments): Errors {
  const isCompound = item?.className === "CompoundPath";
  if (!isCompound && item?.className !== "Path") {
    throw invalid("path", "a Path or a CompoundPath", item);
  }
  const path = (isCompound ? item.lastChild : item) as paper.Path | null;
  if (!path?.lastSegment) {
    throw new RangeError("The path has no point to start from: call moveTo() first");
  }
  const arc = readArc(path.lastSegment.point, args);
  args.finish();
  if (!arc) return { curvatureError: 0, distanceError: 0 };
  const { contours, ...errors } = drawAsPaper(arc, args.options);
  extendPath(args.scope, path, contours[0]);
  return errors;
}
