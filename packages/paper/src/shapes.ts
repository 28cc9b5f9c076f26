/** The counterparts of Paper's shape constructors, with its start points and directions. */
import {
  type Arc,
  arcThrough,
  centerArc,
  type Matrix,
  type Options,
  Pen,
  type Point,
  transformArc,
} from "@bezarc/core";
import { type Bezier, type Contour, ContourRecorder, transformContour } from "@bezarc/core/adapter";
import { chordOf, endOf, fitArc, noiseOf } from "@bezarc/core/internal";
import { drawPathData } from "@bezarc/svg";
import { drawAsPaper, drawRing, type FittedDrawing, type ShapeMaker } from "./drawing.js";
import { checkPair, checkRadii } from "./values.js";

const UNIT_CIRCLE = /* @__PURE__ */ centerArc({
  center: { x: 0, y: 0 },
  radius: 1,
  start: Math.PI,
  sweep: 2 * Math.PI,
});

/** From the left point, clockwise on screen. */
function oval({ x, y }: Point, rx: number, ry: number, options: Options): FittedDrawing {
  const matrix: Matrix = [rx, 0, 0, ry, x, y];
  const arc = transformArc(UNIT_CIRCLE, matrix);
  if (arc.sweep !== 0) return drawRing(arc, options);
  // A flat one is a circle's curves pressed flat, so that it has as many.
  const { degree, pieces } = options;
  const [ring] = drawRing(UNIT_CIRCLE, { degree, pieces }).contours;
  const flat = transformContour(ring, matrix) as Contour<Bezier>;
  return { contours: [flat], curvatureError: 0, distanceError: 0 };
}

export const circle: ShapeMaker = (args) => {
  const center = args.center();
  const radius = args.take("radius");
  if (radius !== null) checkPair("radius", radius);
  const radii = new args.scope.Size(radius as paper.Size);
  checkRadii(radii);
  return oval(center, radii.width, radii.height, args.options);
};

export const ellipse: ShapeMaker = (args) => {
  // As in Paper, a radius of 0 or null gives way to a rectangle.
  const radius = args.isNamed ? args.peek("radius") : undefined;
  if (radius === undefined || ((radius === 0 || radius === null) && args.hasRectangle)) {
    const { center, width, height } = args.rectangle();
    return oval(center, width / 2, height / 2, args.options);
  }
  const center = args.center();
  const radii = args.radii();
  checkRadii(radii);
  return oval(center, radii.width, radii.height, args.options);
};

export const arc: ShapeMaker = (args) =>
  drawAsPaper(
    arcThrough(args.point("from"), args.point("through"), args.point("to")),
    args.options,
  );

export const fromArc: ShapeMaker = (args) => {
  const given = args.take("arc") as Arc;
  const { curves, ...errors } = fitArc(given, args.options);
  return { contours: [{ start: given.from, segments: curves, closed: false }], ...errors };
};

/** Relative commands end a hair off the start, and the line back would be a curve of no length. */
function withoutSliver(contour: Contour<Bezier>): Contour<Bezier> {
  const { segments, closed } = contour;
  const last = segments[segments.length - 1];
  if (!closed || segments.length < 2 || last.length !== 4) return contour;
  const gap = chordOf(last);
  // Nearly every closing line is plainly a side, and is spared the closer look.
  let sides = 0;
  for (const p of segments) sides += Math.abs(p[0] - last[0]) + Math.abs(p[1] - last[1]);
  if (gap === 0 || gap > 1e-3 * sides || gap > noiseOf(segments.map(endOf))) return contour;
  return { ...contour, segments: segments.slice(0, -1) };
}

export const fromPathData: ShapeMaker = (args) => {
  const recorder = new ContourRecorder();
  const pen = new Pen(recorder, args.options);
  drawPathData(args.take("pathData") as string, pen);
  // A pen draws only lines and Béziers.
  const contours = (recorder.contours as Contour<Bezier>[]).map(withoutSliver);
  return { contours, curvatureError: pen.curvatureError, distanceError: pen.distanceError };
};
