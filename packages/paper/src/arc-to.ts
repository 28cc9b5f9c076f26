import {
  type Arc,
  arcThrough,
  bulgeArc,
  type Errors,
  endpointArc,
  Pen,
  type Point,
} from "@bezarc/core";
import { invalid } from "@bezarc/core/adapter";
import type { Arguments } from "./arguments.js";
import { Contours, errorsOf } from "./contours.js";
import type { Scope } from "./scope.js";

/** Tells the three forms apart as Paper does. Clockwise on screen is a positive sweep. */
function readArc(from: Point, args: Arguments): Arc {
  const first = args.point("to");
  const [next = true] = args.rest;
  if (typeof next === "boolean") return bulgeArc(from, first, next ? 1 : -1);
  if (args.rest.length <= 2) return arcThrough(from, first, args.point("to"));

  // Two numbers in a row are a radius and a rotation, unless a third follows.
  const scalar = typeof next === "number" && args.rest.length < 5;
  const { width, height } = scalar ? { width: args.number("radius"), height: next } : args.radii();
  return endpointArc({
    from,
    to: first,
    radius: { x: width, y: height },
    rotation: (args.number("rotation") * Math.PI) / 180,
    sweepFlag: Boolean(args.take("clockwise")),
    largeArc: Boolean(args.take("large")),
  });
}

export function arcTo(scope: Scope, path: paper.Path, args: Arguments): Errors {
  if (path?.className !== "Path") throw invalid("path", "a Path", path);
  const last = path.lastSegment;
  if (!last) throw new RangeError("The path has no point to start from: call moveTo() first");
  const contours = new Contours(scope);
  const pen = new Pen(contours, args.options);
  pen.addArc(readArc(last.point, args));
  const [start, ...added] = contours.list[0].segments;
  if (added.length > 0) {
    last.handleOut = start.handleOut;
    path.addSegments(added);
  }
  return errorsOf(pen);
}
